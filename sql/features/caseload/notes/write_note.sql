create function app_private.lock_noted_person(staff app_public.people, person_id uuid) returns app_public.people
language plpgsql volatile as $$
declare
  v_person app_public.people := app_private.lock_managed_person(staff, person_id);
begin
  if app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'Notes are about guests and hosts.');
  end if;
  return v_person;
end;
$$;

-- The author's note that a draft repeats. A contact that names its time is the same whenever it is sent again. For
-- anything else, only a repeat within a minute is a retry.
create function app_private.repeated_note(author_id uuid, person_id uuid, draft app_public.notes)
returns app_public.notes
language sql stable as $$
  select n.* from app_public.notes n
  where n.person_id = repeated_note.person_id and n.author_id = repeated_note.author_id
    and (n.text, n.kind, n.channel, n.reached, n.minutes, n.file_ids)
      is not distinct from (draft.text, draft.kind, draft.channel, draft.reached, draft.minutes, draft.file_ids)
    and coalesce(n.occurred_at = draft.occurred_at, n.created_at > now() - interval '1 minute'
      and (n.occurred_at is null or n.occurred_at > now() - interval '1 minute'))
  limit 1;
$$;

-- Saves a staff member's checked draft of a note or a contact, with its files and its follow-up.
create function app_private.write_note(
  author app_public.people, person app_public.people, draft app_public.notes, follow_up_on date
) returns app_public.notes
language plpgsql volatile as $$
declare
  v_note app_public.notes := app_private.repeated_note(author.id, person.id, draft);
begin
  if v_note.id is null then
    insert into app_public.notes (
      provider_id, person_id, author_id, text, kind, channel, reached, occurred_at, minutes, file_ids)
    values (
      person.provider_id, person.id, author.id, draft.text, draft.kind, draft.channel, draft.reached,
      case when draft.channel is not null then coalesce(draft.occurred_at, now()) end, draft.minutes, draft.file_ids)
    returning * into v_note;
    perform app_private.attach_to_note(v_note, author.id);
    perform app_private.record_event(case when v_note.channel is null then 'note_added' else 'contact_logged' end,
      person.provider_id, person.id, details => jsonb_build_object('noteId', v_note.id));
    perform app_private.follow_contacts(person.id) where v_note.reached;
  end if;
  perform app_private.plan_follow_up(author, null, v_note.id, null, follow_up_on, author.id)
  where follow_up_on is not null;
  return v_note;
end;
$$;
