create function app_public.todays_meetings(mine boolean default false) returns setof app_public.bookings
language sql stable as $$
  select b.*
  from app_public.providers o
  cross join lateral (select date_trunc('day', now() at time zone o.time_zone)) d (today)
  join app_public.slots s on s.provider_id = o.id
    and s.starts_at >= d.today at time zone o.time_zone
    and s.starts_at < (d.today + interval '1 day') at time zone o.time_zone
  join app_public.bookings b on b.slot_id = s.id and b.status = 'booked'
  where o.id = (select app_hidden.staff_provider_id())
    and (mine is not true or s.staff_id = (select app_hidden.caller_id()) or app_hidden.is_mine(b.person_id))
  order by s.starts_at, s.id, b.is_companion, b.created_at;
$$;

comment on function app_public.todays_meetings is
$$@param mine Only those that the caller holds, or that are with the caller's people.
The bookings for today, in the provider's time zone, whose attendance is not yet recorded. Earliest first. For staff.$$;
grant execute on function app_public.todays_meetings to hosthome_api;
