-- The moments at which a zone's clocks show a time: none if daylight saving skips it, and two if it repeats it.
create function app_private.instants_of(wall_time timestamp, time_zone text) returns timestamptz[]
language sql stable as $$
  select array(
    select distinct i.instant
    from unnest('{-24 hours, 24 hours}'::interval[]) shift,
      lateral (select ((wall_time + shift) at time zone time_zone) - shift) i (instant)
    where i.instant at time zone time_zone = wall_time);
$$;

-- The one such moment. Postgres would pick one silently.
create function app_private.instant_of(wall_time timestamp, time_zone text) returns timestamptz
language plpgsql stable as $$
declare
  v_instants timestamptz[] := app_private.instants_of(wall_time, time_zone);
  v_time text := to_char(wall_time, 'YYYY-MM-DD HH24:MI');
begin
  if cardinality(v_instants) = 0 then
    perform app_hidden.fail('INVALID_INPUT', format('There is no %s in %s: the clocks skip it.', v_time, time_zone));
  elsif cardinality(v_instants) > 1 then
    perform app_hidden.fail('INVALID_INPUT', format(
      '%s comes twice in %s, as the clocks go back. Offer it by itself, with its offset from UTC.', v_time, time_zone));
  end if;
  return v_instants[1];
end;
$$;
