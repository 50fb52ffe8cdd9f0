create function app_public.tasks_records(task app_public.tasks) returns setof app_public.check_records
language sql stable as $$
  select * from app_public.check_records c where c.task_id = task.id order by c.created_at desc;
$$;

comment on function app_public.tasks_records is
$$@applyToType CheckTask
@behavior +list -connection
What staff recorded, newest first. The first one counts. For staff.$$;
grant execute on function app_public.tasks_records to hosthome_api;
