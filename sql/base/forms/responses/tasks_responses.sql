create function app_public.tasks_responses(task app_public.tasks) returns setof app_public.form_responses
language sql stable as $$
  select * from app_public.form_responses r where r.task_id = task.id order by r.position desc;
$$;

comment on function app_public.tasks_responses is
$$@applyToType FormTask
@behavior +list -connection
The task's stack of responses, newest first. Staff do not see drafts.$$;
grant execute on function app_public.tasks_responses to hosthome_api;
