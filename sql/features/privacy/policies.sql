grant select on app_public.legal_holds to hosthome_api;

create policy admins on app_public.legal_holds for select to hosthome_api
using (provider_id = (select app_hidden.admin_provider_id()) and person_id <> (select app_hidden.caller_id()));
