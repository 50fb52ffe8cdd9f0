grant select on app_public.workflows, app_public.enrollments, app_public.task_groups, app_public.tasks to hosthome_api;

create policy staff on app_public.workflows for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

-- These three hold the veil of blind review themselves, so that one's own dashboard never looks it up.
create policy own_or_staff on app_public.enrollments for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id())
  or (provider_id = (select app_hidden.staff_provider_id()) and person_id not in (select app_hidden.veiled_people())));

create policy own_or_staff on app_public.task_groups for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id())
  or (provider_id = (select app_hidden.staff_provider_id()) and person_id not in (select app_hidden.veiled_people())));

create policy own_or_staff on app_public.tasks for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id())
  or (provider_id = (select app_hidden.staff_provider_id()) and person_id not in (select app_hidden.veiled_people())));

grant select on app_public.comments to hosthome_api;

-- What is said of a form that staff fill in is said to staff.
create policy own_once_released on app_public.comments for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id()) and released
  and not exists (select from app_public.tasks t where t.id = task_id and t.respondent = 'staff'));

-- A comment on a restricted answer may quote it.
create policy staff on app_public.comments for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id())
  and (not restricted or app_hidden.is_entrusted_with(person_id)));
