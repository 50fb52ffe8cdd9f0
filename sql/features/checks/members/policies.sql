grant select on app_public.household_members, app_public.address_changes to hosthome_api;

-- A child is known only to the host, the host's own coordinator and the admins.
create policy own_or_staff on app_public.household_members for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id())
  or (provider_id = (select app_hidden.staff_provider_id())
    and (app_public.household_members_is_adult(household_members) or app_hidden.is_entrusted_with(person_id))));

create policy own_or_staff on app_public.address_changes for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
