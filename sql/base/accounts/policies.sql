grant select on app_public.providers, app_public.people, app_public.invitations to hosthome_api;

create policy own_provider on app_public.providers for select to hosthome_api
using (id = (select app_hidden.caller_provider_id()));

create policy self_and_own_coordinator on app_public.people for select to hosthome_api
using (id = any ((select array[c.id, c.coordinator_id] from app_hidden.caller() c)::uuid[]));

-- Until its address is confirmed, a sign-up is only something a stranger typed. An erased row is only a count.
create policy staff on app_public.people for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()) and status not in ('unconfirmed', 'erased'));

create policy staff on app_public.invitations for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

grant select on app_public.personal_details to hosthome_api;

create policy own_or_staff on app_public.personal_details for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
