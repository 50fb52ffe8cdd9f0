create function app_public.record_attendance(booking_id uuid, attended boolean, reason text default null)
returns app_public.bookings
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_booking app_public.bookings := app_private.lock_booking(booking_id, v_caller);
  v_task app_public.tasks := app_private.lock_task(v_booking.task_id);
  v_status app_public.booking_status := case when attended then 'held' else 'missed' end;
begin
  if attended is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether the person attended.');
  elsif not app_private.require_clear(app_private.booking_obstacle(v_booking, v_caller, v_status)) then
    return v_booking;
  end if;

  v_booking := app_private.close_booking(booking_id, v_status, reason);
  if attended then
    perform app_private.transition_task(v_task.id, 'task_completed', reason => reason);
  else
    perform app_private.tell_booker(v_task, v_booking, 'meeting_missed');
  end if;
  return v_booking;
end;
$$;

comment on function app_public.record_attendance is
$$@resultFieldName booking
@param attended True completes the task. False leaves it open for a new booking.
@param reason A remark for the history. Only staff read it.
Records that a booked meeting or class was held or missed. For staff.$$;
grant execute on function app_public.record_attendance to hosthome_api;
