create function app_public.edit_note(note_id uuid, text text) returns app_public.notes
language sql volatile security definer set search_path = '' as $$
  select app_private.revise_note(note_id, app_private.required_text(text, 'note'));
$$;
comment on function app_public.edit_note is
$$@resultFieldName note
@param text The new words.
Changes a note. Its earlier words stay in `revisions`. For its author and admins.$$;

grant execute on function app_public.edit_note to hosthome_api;
