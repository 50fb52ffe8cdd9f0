grant select on app_public.api_tokens to hosthome_api;

create policy own_or_admin on app_public.api_tokens for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.admin_provider_id()));
