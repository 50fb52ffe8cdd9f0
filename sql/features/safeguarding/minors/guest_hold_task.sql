create function app_public.guest_hold_task(hold app_public.guest_hold) returns app_public.tasks
language sql stable as $$
  select * from app_public.tasks t where t.id = hold.task_id;
$$;

comment on function app_public.guest_hold_task is E'@behavior -queryField\nThe task to give to `grantException`.';
grant execute on function app_public.guest_hold_task to hosthome_api;
