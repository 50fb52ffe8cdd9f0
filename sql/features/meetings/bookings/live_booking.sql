-- A row of nulls unless the task has a booking that is yet to be held, missed or cancelled.
create function app_private.live_booking(task_id uuid) returns app_public.bookings
language sql stable as $$
  select * from app_public.bookings b where b.task_id = live_booking.task_id and b.status = 'booked';
$$;

create function app_private.slot_of(booking app_public.bookings) returns app_public.slots
language sql stable as $$
  select * from app_public.slots s where s.id = booking.slot_id;
$$;

create function app_public.tasks_booking(task app_public.tasks) returns app_public.bookings
language sql stable as $$
  select * from app_public.bookings b where b.task_id = task.id order by b.created_at desc limit 1;
$$;
comment on function app_public.tasks_booking is
$$@applyToType MeetingTask
@applyToType TrainingTask
Its latest booking, whatever became of it. Null before the first.$$;
grant execute on function app_public.tasks_booking to hosthome_api;
