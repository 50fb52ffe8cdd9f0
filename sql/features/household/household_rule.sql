-- The `each` of a host's workflow, or null. Publication sees to it that all of a workflow's are the same.
create function app_private.household_rule(host_id uuid) returns jsonb
language sql stable as $$
  select jsonb_path_query_first(w.definition, '$.groups[*].tasks[*].each') from app_public.workflows w
  where w.id = (select (app_private.main_enrollment(host_id)).workflow_id);
$$;

-- The host's checks that are of each adult.
create function app_private.household_checks(host_id uuid) returns setof app_public.tasks
language sql stable as $$
  select * from app_public.tasks t
  where t.enrollment_id = (select app_private.main_enrollment_id(host_id)) and t.kind = 'check'
    and app_private.task_definition(t) ? 'each'
  order by t.position;
$$;

-- Whether a host is still in the programme, on a workflow that checks each adult.
create function app_private.checks_household(host_id uuid) returns boolean
language sql stable as $$
  select p.status = 'active' and (app_private.main_enrollment(p.id)).status not in ('withdrawn', 'declined')
    and app_private.household_rule(p.id) is not null
  from app_public.people p where p.id = host_id;
$$;
