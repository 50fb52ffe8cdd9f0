create function test.enrollment(handle text) returns uuid language sql stable security definer
as $$
  select e.id from app_public.enrollments e where e.person_id = test.id(handle) and e.purpose <> 'merged'
  order by e.created_at desc limit 1
$$;

create function test.task(handle text, ref text default 'apply') returns uuid language sql stable security definer
as $$ select t.id from app_public.tasks t where t.enrollment_id = test.enrollment(handle) and t.ref = task.ref $$;

-- The top of a task's stack.
create function test.response(handle text, ref text default 'apply') returns uuid language sql stable security definer
as $$ select (app_private.top_response(test.task(handle, ref))).id $$;

-- A person's tasks in order, such as 'complete in_progress/staff locked'.
create function test.statuses(handle text) returns text language sql stable security definer as $$
  select string_agg(concat_ws('/', t.status, t.waiting_on), ' ' order by t.position)
  from app_public.tasks t where t.enrollment_id = test.enrollment(handle);
$$;

create function test.group_statuses(handle text) returns text language sql stable security definer as $$
  select string_agg(g.status::text, ' ' order by g.position)
  from app_public.task_groups g where g.enrollment_id = test.enrollment(handle);
$$;

create function test.count_events(handle text, kind text) returns integer language sql stable security definer
as $$ select count(*)::integer from app_public.events e where e.person_id = test.id(handle) and e.kind = count_events.kind $$;

-- These act through the API, and leave the test as the person who acted.
create function test.submit(handle text, ref text default 'apply', answers jsonb default test.answers()) returns void
language sql as $$
  select test.become(handle);
  select app_public.save_form_response(test.task(handle, ref), case when answers -> 'sign' = test.answers() -> 'sign'
    then jsonb_set(answers, '{sign, name}', to_jsonb(test.name(handle))) else answers end);
  select app_public.submit_form_response(test.task(handle, ref));
$$;

create function test.approve(handle text, reviewer text default 'cora', ref text default 'apply') returns void language sql as $$
  select test.become(reviewer);
  select app_public.review_form_response(test.response(handle, ref), 'approve');
$$;

create function test.complete(handle text, ref text, staff text default 'cora') returns void language sql as $$
  select test.become(staff);
  select app_public.complete_task(test.task(handle, ref));
$$;

create function test.workflow(role app_public.role) returns uuid language sql stable security definer as $$
  select w.id from app_public.workflows w where w.provider_id = test.provider() and w.role = workflow.role and w.status = 'available';
$$;
