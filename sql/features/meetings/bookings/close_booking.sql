-- Says what became of a live booking, under its enrollment's lock. Nobody is told.
create function app_private.close_booking(booking_id uuid, status app_public.booking_status, reason text default null)
returns app_public.bookings
language plpgsql volatile as $$
declare
  v_booking app_public.bookings;
  v_task app_public.tasks;
begin
  update app_public.bookings b set status = close_booking.status, sequence = b.sequence + 1
  where b.id = booking_id returning * into v_booking;
  select * into v_task from app_public.tasks t where t.id = v_booking.task_id;
  -- A held meeting is about to complete its task, so no turn follows.
  if status <> 'held' then
    perform app_private.refresh_turn(v_task);
  end if;
  perform app_private.record_event(
    'meeting_' || status, v_task.provider_id, v_task.person_id, v_task.enrollment_id, v_task.id,
    reason => reason, details => jsonb_build_object('bookingId', booking_id, 'slotId', v_booking.slot_id));
  return v_booking;
end;
$$;

-- A booking for a later day was not what took place. Completing the task cancels it.
create function app_private.hold_due_booking(task app_public.tasks, reason text) returns void
language sql volatile as $$
  select app_private.close_booking(b.id, 'held', reason)
  from app_private.live_booking(task.id) b, app_private.slot_of(b) s
  where (s.starts_at at time zone s.time_zone)::date <= (now() at time zone s.time_zone)::date;
$$;
