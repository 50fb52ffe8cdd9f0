create function app_public.events_note(event app_public.events) returns app_public.notes
language sql stable as $$
  select * from app_public.notes n where n.id = (event.details ->> 'noteId')::uuid;
$$;

comment on function app_public.events_note is 'For `note_added`, the note as it now stands.';
grant execute on function app_public.events_note to hosthome_api;
