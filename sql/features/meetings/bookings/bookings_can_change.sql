create function app_public.bookings_can_change(booking app_public.bookings) returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_booking app_public.bookings;
begin
  select * into v_booking from app_public.bookings b
  where b.id = booking.id and app_private.can_reach(v_caller, b.provider_id, b.person_id);
  -- The `booking` of a task that has none arrives as a row of nulls.
  if not found and booking.id is not null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such booking.');
  end if;
  return app_private.booking_obstacle(v_booking, v_caller, 'cancelled') is null;
end;
$$;

comment on function app_public.bookings_can_change is E'@notNull\nWhether the caller can still move or cancel it.';
grant execute on function app_public.bookings_can_change to hosthome_api;
