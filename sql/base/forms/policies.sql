grant select on app_public.forms, app_public.form_responses to hosthome_api;
grant select (id, provider_id, response_id, signer_id, path, signed_at, content_hash, method, witness_id, paper_id)
  on app_public.signatures to hosthome_api;

create policy published on app_public.forms for select to hosthome_api
using (provider_id = (select app_hidden.caller_provider_id()) and status <> 'draft');

create policy admin on app_public.forms for select to hosthome_api
using (provider_id = (select app_hidden.admin_provider_id()));

create policy own on app_public.form_responses for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) and shared and (respondent = 'participant' or status = 'submitted'));

create policy staff_fill_in on app_public.form_responses for select to hosthome_api
using (
  respondent = 'staff' and provider_id = (select app_hidden.staff_provider_id())
  and app_hidden.may_fill_in(person_id, form_id));

create policy staff_once_submitted on app_public.form_responses for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()) and status = 'submitted');

create policy with_its_response on app_public.signatures for select to hosthome_api
using (exists (select from app_public.form_responses r where r.id = response_id));

grant select on app_hidden.protected_answers, app_public.reporting_columns to hosthome_api;

-- The private layer (whole social security numbers, answers for reports only) is the person's alone.
-- The restricted layer is also for their own coordinator and admins. Neither is read without its response.
create policy by_layer on app_hidden.protected_answers for select to hosthome_api
using (exists (
  select from app_public.form_responses r
  where r.id = response_id and (
    (r.person_id = (select app_hidden.caller_id()) and (r.respondent = 'participant' or protection = 'restricted'))
    or (protection = 'restricted' and app_hidden.is_entrusted_with(r.person_id)))));

create policy staff on app_public.reporting_columns for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

grant select on app_hidden.response_files to hosthome_api;

-- Another way of attaching a file is a policy like this one, and a line in sql/wiring/files.sql.
create policy attached_to_a_response on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.caller_provider_id())
  and exists (select from app_hidden.response_files a where a.file_id = files.id));

-- Whatever hides a response hides its files.
create policy with_its_response on app_hidden.response_files for select to hosthome_api
using (exists (
  select from app_public.form_responses r
  where r.id = response_id and (not restricted or app_hidden.is_entrusted_with(r.person_id))));

create policy while_assisting on app_hidden.response_files for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()) and app_hidden.is_assisted_draft(response_id));

grant select (response_id, provider_id, typist_id) on app_hidden.response_typists to hosthome_api;

create policy with_its_response on app_hidden.response_typists for select to hosthome_api
using (exists (select from app_public.form_responses r where r.id = response_id));
