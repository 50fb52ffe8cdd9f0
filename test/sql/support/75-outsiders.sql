-- The small programme, in which a host's application is followed by the given task and then a survey.
create function test.program_with_respondent(task jsonb, form jsonb) returns jsonb language sql as $$
  select jsonb_set(
    jsonb_insert(test.program(), '{forms, 0}', form), '{workflows, 1, groups, 0, tasks}',
    jsonb_build_array('{"ref": "apply", "kind": "form", "form": "intake", "title": "Apply"}'::jsonb, task,
      '{"ref": "survey", "kind": "form", "form": "survey", "title": "Survey"}'::jsonb));
$$;

create function test.request(name text) returns uuid language sql stable security definer as $$
  select q.id from app_public.form_requests q where q.name = request.name order by q.created_at desc limit 1;
$$;

-- Sends the latest mail for the request of that name as the worker would, and returns the token in its link.
create function test.request_token(name text) returns text language sql security definer as $$
  select substring(m.body from '#token=(\w+)')
  from (
    select d.id from app_public.deliveries d where d.request_id = test.request(name) order by d.created_at desc limit 1
  ) d, app_private.begin_delivery(d.id, 'http://localhost') m;
$$;
