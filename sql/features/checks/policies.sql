grant select on app_public.check_records, app_hidden.check_files to hosthome_api;

create policy staff on app_public.check_records for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy with_its_record on app_hidden.check_files for select to hosthome_api
using (exists (select from app_public.check_records c where c.id = check_record_id));

create policy attached_to_a_check on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_hidden.check_files a where a.file_id = files.id));
