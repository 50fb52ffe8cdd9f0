grant select on app_public.reviews, app_public.comments to hosthome_api;

create policy staff on app_public.reviews for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy own_or_staff on app_public.comments for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
