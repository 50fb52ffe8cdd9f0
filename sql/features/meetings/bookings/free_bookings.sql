create function app_private.cancel_task_booking(task_id uuid) returns void
language sql volatile as $$
  select app_private.cancel_booking(b.id) from app_public.bookings b
  where b.task_id = cancel_task_booking.task_id and b.status = 'booked';
$$;

-- A task that is complete, however that came about, needs its place no longer.
create function app_private.free_task_booking() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.cancel_task_booking(new.id);
  return null;
end;
$$;

create function app_private.free_enrollment_bookings() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.cancel_booking(b.id) from app_public.bookings b join app_public.tasks t on t.id = b.task_id
  where t.enrollment_id = new.id and b.status = 'booked';
  return null;
end;
$$;

-- Someone who was deactivated will come to no meeting, on either side of it.
create function app_private.free_person_meetings() returns trigger
language plpgsql volatile as $$
begin
  perform from app_public.enrollments e where e.person_id = new.id and e.ended_at is null for no key update;
  perform app_private.cancel_booking(b.id) from app_public.bookings b
  where b.person_id = new.id and b.status = 'booked';
  perform app_private.cancel_slot(s.id, null) from app_public.slots s
  where s.staff_id = new.id and s.starts_at > now() and s.cancelled_at is null;
  perform app_private.refresh_turns(new.provider_id);
  return null;
end;
$$;
