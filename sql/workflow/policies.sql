grant select on
  app_public.workflows, app_public.enrollments, app_public.task_groups, app_public.tasks, app_public.events
to hosthome_api;

create policy staff on app_public.workflows for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy own_or_staff on app_public.enrollments for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

create policy own_or_staff on app_public.task_groups for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

create policy own_or_staff on app_public.tasks for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

-- The history holds staff's reasons, which are not addressed to the person.
create policy staff on app_public.events for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));
