create function app_private.may_see_note(staff app_public.people, note_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_public.notes n join app_public.people p on p.id = n.person_id and p.status <> 'erased'
    where n.id = note_id and app_hidden.is_staff(staff.role) and app_private.can_reach(staff, n.provider_id, p.id));
$$;

-- People come before their notes, as in an erasure or a merge. `other_id` is someone else to lock with its person.
create function app_private.lock_note(staff app_public.people, note_id uuid, other_id uuid default null)
returns app_public.notes
language plpgsql volatile as $$
declare
  v_note app_public.notes;
begin
  perform from app_public.people p
  where p.provider_id = staff.provider_id
    and p.id in (other_id, (select n.person_id from app_public.notes n where n.id = note_id))
  order by p.id for no key update;
  select * into v_note from app_public.notes n
  where n.id = note_id and app_private.may_see_note(staff, n.id) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such note.');
  end if;
  return v_note;
end;
$$;

create function app_private.revise_obstacle(
  note app_public.notes, staff app_public.people, wanted app_public.notes default null
) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(staff.role <> 'admin' and note.author_id is distinct from staff.id,
      'FORBIDDEN', 'Only its author or an admin can change a note.'),
    app_private.done_if(to_jsonb(note) = to_jsonb(wanted)),
    app_private.obstacle_if(note.text is null, 'INVALID_TRANSITION', 'This note was retracted.'));
$$;

-- Replaces what a locked note says, and keeps what it said. A null text retracts it.
create function app_private.revise_note(staff app_public.people, note app_public.notes, wanted app_public.notes)
returns app_public.notes
language plpgsql volatile as $$
begin
  if not app_private.require_clear(app_private.revise_obstacle(note, staff, wanted)) then
    return note;
  end if;

  insert into app_public.note_revisions (
    provider_id, note_id, editor_id, text, kind, channel, reached, occurred_at, minutes, file_ids)
  values (
    note.provider_id, note.id, staff.id, note.text, note.kind, note.channel, note.reached, note.occurred_at,
    note.minutes, note.file_ids);
  update app_public.notes n set
    text = wanted.text, kind = wanted.kind, channel = wanted.channel, reached = wanted.reached,
    occurred_at = wanted.occurred_at, minutes = wanted.minutes, file_ids = wanted.file_ids,
    updated_at = clock_timestamp()
  where n.id = note.id returning * into wanted;
  perform app_private.attach_to_note(wanted, staff.id);
  perform app_private.follow_contacts(note.person_id) where note.reached or wanted.reached;
  return wanted;
end;
$$;
