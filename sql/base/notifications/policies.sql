grant select on app_public.notifications, app_public.deliveries to hosthome_api;

create policy own on app_public.notifications for select to hosthome_api
using (person_id = (select app_hidden.caller_id()));

create policy own_or_staff on app_public.deliveries for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

-- Blind review hides messages about a person along with the person.
create policy about_not_veiled on app_public.notifications as restrictive for select to hosthome_api
using (about_id is null or about_id not in (select app_hidden.veiled_people()));

create policy about_not_veiled on app_public.deliveries as restrictive for select to hosthome_api
using (about_id is null or about_id not in (select app_hidden.veiled_people()));

grant select on app_public.reach_choices to hosthome_api;

create policy own_or_staff on app_public.reach_choices for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
