create function app_public.events_note(event app_public.events) returns setof app_public.notes
language sql stable rows 1 as $$
  select n.*
  from (select (event.details ->> 'noteId')::uuid as note_id offset 0) e join app_public.notes n on n.id = e.note_id;
$$;

comment on function app_public.events_note is E'@atMostOne\nFor `note_added`, the note as it now stands.';
grant execute on function app_public.events_note to hosthome_api;
