create function app_public.events_note(event app_public.events) returns setof app_public.notes
language sql stable rows 1 as $$
  select n.*
  from (select (event.details ->> 'noteId')::uuid as note_id offset 0) e
  join app_public.notes n on n.id = e.note_id and n.person_id = event.person_id;
$$;

comment on function app_public.events_note is
$$@atMostOne
For `note_added`, `contact_logged` and `note_moved_here`, the note as it now stands, unless it has moved on.$$;
grant execute on function app_public.events_note to hosthome_api;
