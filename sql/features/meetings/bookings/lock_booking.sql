-- A booking changes only under its enrollment's lock, and is read after the wait.
create function app_private.lock_booking(booking_id uuid, caller app_public.people) returns app_public.bookings
language plpgsql volatile as $$
begin
  perform app_private.lock_task(b.task_id) from app_public.bookings b
  where b.id = booking_id and app_private.can_reach(caller, b.provider_id, b.person_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such booking.');
  end if;
  return (select b from app_public.bookings b where b.id = booking_id);
end;
$$;

-- Once a meeting has begun, what became of it is for staff to say.
create function app_private.is_past_changing(booking app_public.bookings, caller app_public.people) returns boolean
language sql stable as $$
  select (app_private.slot_of(booking)).starts_at <= now() and not app_hidden.is_staff(caller.role);
$$;

create function app_private.require_changeable(booking app_public.bookings, caller app_public.people) returns void
language plpgsql volatile as $$
begin
  if app_private.is_past_changing(booking, caller) then
    perform app_hidden.fail('INVALID_TRANSITION', 'The booked time has already come. Ask your coordinator to change it.');
  end if;
end;
$$;
