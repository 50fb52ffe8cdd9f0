create function app_public.tasks_booking(task app_public.tasks) returns app_public.bookings
language sql stable as $$
  select * from app_public.bookings b where b.task_id = task.id order by b.created_at desc limit 1;
$$;

comment on function app_public.tasks_booking is
$$Its latest booking, whatever became of it. Null before the first.$$;
grant execute on function app_public.tasks_booking to hosthome_api;
