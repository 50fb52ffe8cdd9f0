create function app_public.tasks_responses(task app_public.tasks) returns setof app_public.form_responses
language sql stable as $$
  select * from app_public.form_responses r where r.task_id = task.id order by r.position desc;
$$;
comment on function app_public.tasks_responses is
$$@applyToType FormTask
@behavior +list -connection
The task's stack of responses, newest first. Staff do not see drafts.$$;

create function app_public.tasks_response(task app_public.tasks) returns app_public.form_responses
language sql stable as $$
  select * from app_public.tasks_responses(task) limit 1;
$$;
comment on function app_public.tasks_response is
$$@applyToType FormTask
The top of the stack: null before the first save. For staff it is the latest submission.$$;

create function app_public.tasks_form(task app_public.tasks) returns app_public.forms
language sql stable as $$
  select * from app_public.forms f
  where f.id = coalesce(
    (app_public.tasks_response(task)).form_id,
    (select a.id from app_public.forms a
     where a.provider_id = task.provider_id and a.code = task.form_code and a.status = 'available'));
$$;
comment on function app_public.tasks_form is
$$@applyToType FormTask
The version that `response` was begun on or, before the first save, the available one.$$;

grant execute on function app_public.tasks_responses, app_public.tasks_response, app_public.tasks_form to hosthome_api;
