create function app_public.overdue_item_task(item app_public.overdue_item) returns app_public.tasks
language sql stable as $$
  select * from app_public.tasks t where t.id = item.task_id;
$$;

comment on function app_public.overdue_item_task is E'@behavior -queryField\nThe task that waits, if it is about one.';
grant execute on function app_public.overdue_item_task to hosthome_api;
