grant select on app_public.alerts, app_public.safety_records to hosthome_api;

-- That an alert exists tells what its condition read. `may_see_alert` says the same for the owner's functions.
create policy staff on app_public.alerts for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and (not restricted or app_hidden.is_entrusted_with(person_id))
  and (counterpart_id is null or counterpart_id not in (select app_hidden.veiled_people())));

create policy staff on app_public.safety_records for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and (not restricted or provider_id = (select app_hidden.admin_provider_id()))
  and (guest_id is null or guest_id not in (select app_hidden.veiled_people())));
