create function app_public.tasks_requests(task app_public.tasks) returns setof app_public.form_requests
language sql stable as $$
  select * from app_public.form_requests q where q.task_id = task.id
  order by q.is_current desc, q.row_index, q.created_at;
$$;

comment on function app_public.tasks_requests is
$$@behavior +list -connection
The outsiders who were asked for this task, with those who were replaced.$$;
grant execute on function app_public.tasks_requests to hosthome_api;
