create function app_public.slots_is_free(slot app_public.slots) returns boolean
language sql stable as $$
  select slot.cancelled_at is null and slot.starts_at > now() and slot.places_taken < slot.capacity;
$$;

comment on function app_public.slots_is_free is
  E'@notNull\nWhether it can be booked: it has room, is yet to start and is not cancelled.';
grant execute on function app_public.slots_is_free to hosthome_api;
