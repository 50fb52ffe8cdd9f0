-- A favourite shows that the pair passed every exclusion, the restricted ones too.
create policy entrusted_with_both on app_public.favorites as restrictive for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or (app_hidden.is_entrusted_with(person_id) and exists (
  select from app_public.homes h where h.id = home_id and app_hidden.is_entrusted_with(h.person_id))));
