create function app_public.note_revisions_files(revision app_public.note_revisions) returns setof app_public.files
language sql stable as $$
  select * from app_public.files f where f.id = any (revision.file_ids) order by f.created_at, f.id;
$$;

comment on function app_public.note_revisions_files is
  E'@behavior +list -connection\nThe attachments that the note had, oldest first.';
grant execute on function app_public.note_revisions_files to hosthome_api;
