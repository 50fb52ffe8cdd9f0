grant select on app_public.merges to hosthome_api;

create policy own_or_staff on app_public.merges for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
