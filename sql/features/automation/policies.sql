grant select on app_public.action_runs, app_public.webhooks, app_public.webhook_calls to hosthome_api;

-- Whether a rule matched tells what its condition read.
create policy staff on app_public.action_runs for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id())
  and (not restricted or app_hidden.is_entrusted_with(person_id)));

create policy admins on app_public.webhooks for select to hosthome_api
using (provider_id = (select app_hidden.admin_provider_id()));

create policy admins on app_public.webhook_calls for select to hosthome_api
using (provider_id = (select app_hidden.admin_provider_id()));
