create function app_public.tasks_time_to_complete(task app_public.tasks) returns interval
language sql stable as $$
  select case when not task.waived then task.completed_at - task.opened_at end;
$$;

-- Only aggregates have it: a row has both times.
comment on function app_public.tasks_time_to_complete is
$$@quantity
@behavior -typeField
The time from a task's first opening to its completion. Waived tasks do not count.$$;
grant execute on function app_public.tasks_time_to_complete to hosthome_api;
