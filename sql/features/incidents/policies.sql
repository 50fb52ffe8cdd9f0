grant select on app_public.incidents, app_public.follow_ups to hosthome_api;

-- `may_see_incident` says the same for the owner's functions.
create policy staff on app_public.incidents for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and (match_id is null or exists (select from app_public.matches m where m.id = match_id)));

create policy with_its_incident on app_public.follow_ups for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.incidents i where i.id = incident_id));

create policy not_a_veiled_report on app_public.form_responses as restrictive for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or task_id not in (select app_hidden.veiled_reports()));
