-- The gateway calls these for GraphQL's aggregates, so that those tell time as the reports do.
create function app_hidden.calendar_zone(time_zone text default null) returns text
language plpgsql stable security definer set search_path = '' as $$
begin
  if time_zone is not null then
    perform app_private.check_time_zone(time_zone);
  end if;
  return coalesce(
    time_zone, (select o.time_zone from app_public.providers o where o.id = app_hidden.caller_provider_id()), 'UTC');
end;
$$;

create function app_hidden.as_period(day date, period app_public.report_period) returns app_public.period_key
language sql stable security definer set search_path = '' as $$
  select k.key from app_private.period_of(day, ('-infinity', 'infinity', period, null)::app_public.report_range) k
  where isfinite(k.day);
$$;

create function app_hidden.as_duration(length interval) returns app_public.duration
language sql immutable security definer set search_path = '' as $$
  select app_private.duration_of(date_part('epoch', length));
$$;

grant execute on function app_hidden.calendar_zone, app_hidden.as_period, app_hidden.as_duration to hosthome_api;
