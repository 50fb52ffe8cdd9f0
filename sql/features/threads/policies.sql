grant select on app_public.thread_messages to hosthome_api;

-- What `is_entrusted_with` says, for many rows at once.
create policy entrusted on app_public.thread_messages for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.admin_provider_id())
  or person_id in (select p.id from app_public.people p where p.coordinator_id = (select app_hidden.caller_id())));
