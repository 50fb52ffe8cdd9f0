grant select on app_public.notes, app_public.note_revisions, app_hidden.note_files to hosthome_api;

create policy staff on app_public.notes for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy with_its_note on app_public.note_revisions for select to hosthome_api
using (exists (select from app_public.notes n where n.id = note_id));

create policy with_its_note on app_hidden.note_files for select to hosthome_api
using (exists (select from app_public.notes n where n.id = note_id));

create policy attached_to_a_note on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_hidden.note_files a where a.file_id = files.id));

create policy with_its_note on app_public.follow_ups for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.notes n where n.id = note_id));

grant select on app_public.cases to hosthome_api;

create policy staff on app_public.cases for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));
