-- Cancels a live booking, under its enrollment's lock. A time that is over is not worth a message.
create function app_private.cancel_booking(booking_id uuid, reason text default null) returns app_public.bookings
language plpgsql volatile as $$
declare
  v_booking app_public.bookings := app_private.close_booking(booking_id, 'cancelled', reason);
  v_task app_public.tasks := app_private.lock_task(v_booking.task_id);
begin
  if (app_private.slot_of(v_booking)).ends_at > now() then
    perform app_private.tell_booker(v_task, v_booking, 'meeting_cancelled');
    perform app_private.tell_holder(v_task, v_booking.slot_id, 'staff_meeting_cancelled');
  end if;
  return v_booking;
end;
$$;

create function app_public.cancel_booking(booking_id uuid, reason text default null) returns app_public.bookings
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_booking app_public.bookings := app_private.lock_booking(booking_id, v_caller);
begin
  if not app_private.require_clear(app_private.booking_obstacle(v_booking, v_caller, 'cancelled')) then
    return v_booking;
  end if;
  v_booking := app_private.cancel_booking(booking_id, reason);
  perform app_private.refresh_turns(v_booking.provider_id);
  return v_booking;
end;
$$;

comment on function app_public.cancel_booking is
$$@resultFieldName booking
@param reason Why, for the history. Only staff read it.
Gives a booked place back. Its person can do so until the start, and staff at any time.$$;
grant execute on function app_public.cancel_booking to hosthome_api;
