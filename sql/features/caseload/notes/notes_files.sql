create function app_public.notes_files(note app_public.notes) returns setof app_public.files
language sql stable as $$
  select * from app_public.files f where f.id = any (note.file_ids) order by f.created_at, f.id;
$$;

comment on function app_public.notes_files is E'@behavior +list -connection\nIts attachments, oldest first.';
grant execute on function app_public.notes_files to hosthome_api;
