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
grant execute on function app_public.tasks_form to hosthome_api;
