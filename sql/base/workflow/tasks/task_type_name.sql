-- A kind's type in GraphQL: `home_visit` is HomeVisitTask.
create function app_private.task_type_name(kind app_public.task_kind) returns text
language sql stable as $$
  select replace(initcap(kind::text), '_', '') || 'Task';
$$;
