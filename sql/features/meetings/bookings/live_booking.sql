-- A row of nulls unless the task has a booking that is yet to be held, missed or cancelled.
create function app_private.live_booking(task_id uuid) returns app_public.bookings
language sql stable as $$
  select * from app_public.bookings b where b.task_id = live_booking.task_id and b.status = 'booked';
$$;

create function app_private.slot_of(booking app_public.bookings) returns app_public.slots
language sql stable as $$
  select * from app_public.slots s where s.id = booking.slot_id;
$$;
