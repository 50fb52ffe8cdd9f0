-- Checks the caller and the range, and fills in its defaults.
create function app_private.report_range(range app_public.report_range) returns app_public.report_range
language plpgsql stable as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  if range.time_zone is null then
    range.time_zone := (select p.time_zone from app_public.providers p where p.id = v_caller.provider_id);
  else
    perform app_private.check_time_zone(range.time_zone);
  end if;
  range.since := coalesce(range.since, '-infinity');
  range.until := coalesce(range.until, 'infinity');
  if range.since > range.until then
    perform app_hidden.fail('INVALID_INPUT', 'The last day of a report cannot come before its first.');
  end if;
  return range;
end;
$$;

-- Whom the caller's reports count: their provider's people, the erased too, but for those whom a blind review hides.
create function app_private.counted_people() returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.provider_id = (select app_hidden.staff_provider_id()) and p.id not in (select app_hidden.veiled_people());
$$;

create function app_private.counted_matches() returns setof app_public.matches
language sql stable as $$
  select * from app_public.matches m
  where m.provider_id = (select app_hidden.staff_provider_id())
    and not array[m.guest_id, m.host_id] && array(select app_hidden.veiled_people());
$$;

-- The period of a day; no row if the day is outside the range. Without grouping, all days share a null key.
create function app_private.period_of(day date, range app_public.report_range)
returns table (day date, key app_public.period_key)
language sql stable as $$
  select day, case when range.group_by is not null then (
    to_char(day, case range.group_by when 'day' then 'YYYY-MM-DD' when 'week' then 'IYYY-"W"IW'
      when 'month' then 'YYYY-MM' else 'YYYY' end),
    date_trunc(range.group_by::text, day::timestamp)::date)::app_public.period_key end
  where day between range.since and range.until;
$$;

create function app_private.period_at(moment timestamptz, range app_public.report_range)
returns table (day date, key app_public.period_key)
language sql stable as $$
  select * from app_private.period_of((moment at time zone range.time_zone)::date, range);
$$;

-- A stay's nights in a range. A night belongs to the day on which it begins, and counts once it is over.
create function app_private.nights_of(stay app_public.stays, range app_public.report_range)
returns table (day date, period app_public.period_key)
language sql stable as $$
  select k.day, k.key
  from generate_series(
      greatest(stay.started_on, range.since) - stay.started_on,
      least(coalesce(stay.ended_on, (now() at time zone range.time_zone)::date) - 1, range.until) - stay.started_on) n,
    app_private.period_of(stay.started_on + n, range) k;
$$;

-- A day is 24 hours here: this is time that passed, not a span of the calendar.
create function app_private.duration_of(seconds double precision) returns app_public.duration
language sql immutable as $$
  select s::double precision, case when s = 0 then 'PT0S' else rtrim(concat('P', nullif(s / 86400, 0) || 'D', 'T',
    nullif(s / 3600 % 24, 0) || 'H', nullif(s / 60 % 60, 0) || 'M', nullif(s % 60, 0) || 'S'), 'T') end
  from (select round(seconds)::bigint) whole (s) where s is not null;
$$;
