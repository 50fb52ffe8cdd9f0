create function app_private.bound_faults(options jsonb, path text, type text) returns setof app_public.definition_fault
language sql stable as $$
  with pairs (low, high, least_high, ceiling) as (values
    ('minLength', 'maxLength', 1, 20000),
    ('minAge', 'maxAge', 0, 150),
    ('min', 'max', 1, case type when 'repeat' then 100 when 'file' then 100 when 'choice' then 1000 end)
  )
  select path || '.' || b.key, format('Must be from %s to %s.', b.floor, p.ceiling)
  from pairs p, lateral (values (p.low, 0), (p.high, p.least_high)) b (key, floor)
  where p.ceiling is not null and options -> b.key not between to_jsonb(b.floor) and to_jsonb(p.ceiling)
  union all
  select path || '.' || p.low, format('Must not be more than "%s".', p.high)
  from pairs p
  where options -> p.low > options -> p.high and 'today' not in (options ->> p.low, options ->> p.high)
  union all
  select path || '.' || b.key, 'Must be a date as YYYY-MM-DD, or "today".'
  from unnest(array['min', 'max']) b (key)
  where type = 'date' and options ->> b.key <> 'today'
    and app_private.read_date(options ->> b.key, null) -> 'value' is distinct from options -> b.key
  union all
  select path || '.' || b.key, 'Must be a time as HH:MM.'
  from unnest(array['min', 'max']) b (key)
  where type = 'time' and options ? b.key and app_private.value_of_kind(options -> b.key, 'time') is null;
$$;

comment on function app_private.bound_faults is 'Lower and upper bounds that are out of range or cross each other.';
