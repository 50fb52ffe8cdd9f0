create function app_private.revise_obstacle(note app_public.notes, staff app_public.people, text text default null)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(staff.role <> 'admin' and note.author_id is distinct from staff.id,
      'FORBIDDEN', 'Only its author or an admin can change a note.'),
    app_private.done_if(note.text is not distinct from text),
    app_private.obstacle_if(note.text is null, 'INVALID_TRANSITION', 'This note was retracted.'));
$$;

-- Replaces a note's words, and keeps the old ones. Null retracts it.
create function app_private.revise_note(note_id uuid, text text) returns app_public.notes
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes;
begin
  select * into v_note from app_public.notes n
  where n.id = note_id and app_private.can_reach(v_caller, n.provider_id, n.person_id) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such note.');
  elsif not app_private.require_clear(app_private.revise_obstacle(v_note, v_caller, text)) then
    return v_note;
  end if;

  insert into app_public.note_revisions (provider_id, note_id, editor_id, text)
  values (v_note.provider_id, note_id, v_caller.id, v_note.text);
  update app_public.notes n set text = text, updated_at = clock_timestamp()
  where n.id = note_id returning * into v_note;
  return v_note;
end;
$$;
