grant select on app_public.form_requests to hosthome_api;

-- A name from a restricted answer is as restricted as the answer.
create policy own_or_staff on app_public.form_requests for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id())
  or (provider_id = (select app_hidden.staff_provider_id())
    and (not restricted or app_hidden.is_entrusted_with(person_id))));
