grant select on app_public.profile_photos to hosthome_api;

-- The other side never reads a row. It gets approved photos with the card.
create policy own_or_staff on app_public.profile_photos for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or (
  provider_id = (select app_hidden.staff_provider_id()) and person_id not in (select app_hidden.veiled_people())));

-- For the download that an admin makes of someone's data.
create policy profile_photo on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.admin_provider_id())
  and exists (select from app_public.profile_photos f where f.file_id = files.id));
