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
