grant select on app_public.files, app_hidden.file_chunks, app_hidden.file_openings, app_hidden.response_files to hosthome_api;

create policy own on app_public.files for select to hosthome_api
using (owner_id = (select app_hidden.caller_id()) and sha256 is not null);

-- Another way of attaching a file is a policy like this one, and a line in is_attached.sql.
create policy attached_to_a_response on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.caller_provider_id())
  and exists (select from app_hidden.response_files a where a.file_id = files.id));

-- Whatever hides a response hides its files.
create policy with_its_response on app_hidden.response_files for select to hosthome_api
using (exists (
  select from app_public.form_responses r
  where r.id = response_id and (not restricted or app_hidden.is_entrusted_with(r.person_id))));

create policy own on app_hidden.file_openings for select to hosthome_api
using (reader_id = (select app_hidden.caller_id()));

create policy once_opened on app_hidden.file_chunks for select to hosthome_api
using (exists (
  select from app_hidden.file_openings o join app_public.files f on f.id = o.file_id
  where o.file_id = file_chunks.file_id and o.expires_at > statement_timestamp()));
