create function app_public.edit_note(note_id uuid, text text, file_ids uuid[] default null) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes := app_private.lock_note(v_caller, note_id);
  v_wanted app_public.notes := v_note;
begin
  v_wanted.text := app_private.required_text(text, 'note');
  v_wanted.file_ids := app_private.checked_file_ids(coalesce(file_ids, v_note.file_ids));
  return app_private.revise_note(v_caller, v_note, v_wanted);
end;
$$;

comment on function app_public.edit_note is
$$@resultFieldName note
@param text The new words.
@param file_ids All the files that it is to have, if they change.
Changes a note. Its earlier words and files stay in `revisions`. For its author and admins.$$;
grant execute on function app_public.edit_note to hosthome_api;
