create function app_public.tasks_response(task app_public.tasks) returns app_public.form_responses
language sql stable as $$
  select * from app_public.tasks_responses(task) limit 1;
$$;

comment on function app_public.tasks_response is
$$@applyToType FormTask
The top of the stack: null before the first save. For staff it is the latest submission.$$;
grant execute on function app_public.tasks_response to hosthome_api;
