grant select on app_public.files, app_hidden.file_chunks, app_hidden.file_openings to hosthome_api;

-- A withheld file is about its owner, and is erased with them. They read it only through what it is attached to.
create policy own on app_public.files for select to hosthome_api
using (owner_id = (select app_hidden.caller_id()) and sha256 is not null and not withheld);

create policy own on app_hidden.file_openings for select to hosthome_api
using (reader_id = (select app_hidden.caller_id()));

create policy once_opened on app_hidden.file_chunks for select to hosthome_api
using (exists (
  select from app_hidden.file_openings o join app_public.files f on f.id = o.file_id
  where o.file_id = file_chunks.file_id and o.expires_at > statement_timestamp()));
