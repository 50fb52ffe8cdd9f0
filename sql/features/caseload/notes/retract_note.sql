create function app_public.retract_note(note_id uuid) returns app_public.notes
language sql volatile security definer set search_path = '' as $$
  select app_private.revise_note(note_id, null);
$$;

comment on function app_public.retract_note is
$$@resultFieldName note
Takes a note back. Its words stay in `revisions`. For its author and admins.$$;
grant execute on function app_public.retract_note to hosthome_api;
