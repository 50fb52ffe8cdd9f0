-- Once a meeting has begun, what became of it is for staff to say.
create function app_private.begun_obstacle(booking app_public.bookings, caller app_public.people)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    not app_hidden.is_staff(caller.role) and (app_private.slot_of(booking)).starts_at <= now(),
    'INVALID_TRANSITION', 'The booked time has already come. Ask your coordinator to change it.');
$$;

-- What stops a booking from being cancelled, or recorded as held or missed.
create function app_private.booking_obstacle(
  booking app_public.bookings, caller app_public.people, outcome app_public.booking_status
) returns app_private.obstacle
language plpgsql stable as $$
begin
  return coalesce(
    app_private.done_if(booking.status = outcome),
    app_private.obstacle_if(
      booking.status is distinct from 'booked', 'INVALID_TRANSITION', format('The meeting was %s.', booking.status)),
    case outcome
      when 'cancelled' then app_private.begun_obstacle(booking, caller)
      when 'held' then (select app_private.staff_step_obstacle(t) from app_public.tasks t where t.id = booking.task_id)
      when 'missed' then app_private.obstacle_if((app_private.slot_of(booking)).starts_at > now(),
        'INVALID_TRANSITION', 'A meeting cannot be missed before it starts. Cancel the booking instead.')
    end);
end;
$$;
