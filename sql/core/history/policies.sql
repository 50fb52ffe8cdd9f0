grant select on app_public.events to hosthome_api;

-- The history holds staff's reasons, which are not addressed to the person.
create policy staff on app_public.events for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));
