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
  elsif v_caller.role <> 'admin' and v_note.author_id is distinct from v_caller.id then
    perform app_hidden.fail('FORBIDDEN', 'Only its author or an admin can change a note.');
  elsif v_note.text is not distinct from text then
    return v_note;
  elsif v_note.text is null then
    perform app_hidden.fail('INVALID_TRANSITION', 'This note was retracted.');
  end if;

  insert into app_public.note_revisions (provider_id, note_id, editor_id, text) values (v_note.provider_id, note_id, v_caller.id, v_note.text);
  update app_public.notes n set text = text, updated_at = clock_timestamp() where n.id = note_id returning * into v_note;
  return v_note;
end;
$$;
