create function app_public.unfitness_task(unfitness app_public.unfitness) returns app_public.tasks
language sql stable as $$
  select * from app_public.tasks t where t.id = unfitness.task_id;
$$;

comment on function app_public.unfitness_task is E'@behavior -queryField\nThe check or application at fault, if any.';
grant execute on function app_public.unfitness_task to hosthome_api;
