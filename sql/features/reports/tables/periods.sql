-- Every period of a range that has begun, with those of its days that lie in the range and have begun.
-- `first_day` serves when the range has no start. Without grouping there is one period, with a null key.
create function app_private.report_periods(range app_public.report_range, first_day date)
returns table (key app_public.period_key, since date, until date)
language plpgsql stable as $$
declare
  v_since date := case when isfinite(range.since) then range.since else first_day end;
  v_until date := least(range.until, (now() at time zone range.time_zone)::date);
  v_step interval := '1 ' || range.group_by;
  v_start timestamp;
begin
  if v_since is null or v_since > v_until then
    return;
  elsif range.group_by is null then
    return query select null::app_public.period_key, v_since, v_until;
    return;
  end if;
  v_start := date_trunc(range.group_by::text, v_since::timestamp);
  if v_start + 1000 * v_step <= v_until then
    perform app_hidden.fail('LIMIT_EXCEEDED',
      'A report can have at most 1,000 periods. Choose fewer days, or longer periods.');
  end if;
  return query
  select k.key, k.day, least((s + v_step)::date - 1, v_until)
  from generate_series(v_start, v_until::timestamp, v_step) s,
    app_private.period_of(greatest(s::date, v_since), range) k;
end;
$$;

-- A row for each period that has none, so that a chart does not skip it. Nothing counts as zero, and has no average.
create function app_private.empty_period_rows(rows jsonb[], columns jsonb, range app_public.report_range)
returns jsonb[]
language sql stable as $$
  with used as (select distinct (r #>> '{period, starts_on}')::date as starts_on from unnest(rows) r)
  select array(
    select jsonb_build_object('period', p.key, 'empty', true) || (
      select jsonb_object_agg(
        c ->> 'key', coalesce(c -> 'empty', case when c ->> 'unit' in ('count', 'money') then '0'::jsonb end))
      from jsonb_array_elements(columns) c)
    from app_private.report_periods(range, (select min(u.starts_on) from used u)) p
    where not exists (select from used u where u.starts_on = (p.key).starts_on));
$$;
