-- The starts of a weekly series. Each keeps the first one's time on the zone's clocks.
create function app_private.weekly_starts(first text, time_zone text, weeks integer) returns setof timestamptz
language plpgsql stable as $$
declare
  v_parts text[] := regexp_match(first, '^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)(Z|[+-]\d\d:\d\d)?$');
  v_first timestamptz;
begin
  if v_parts is null then
    perform app_hidden.fail('INVALID_INPUT', 'The start must be a date and time such as 2027-03-15T14:30.');
  end if;
  v_first := case when v_parts[2] is null then app_private.instant_of(first::timestamp, time_zone)
    else first::timestamptz end;
  return next v_first;
  return query
    select app_private.instant_of((v_first at time zone time_zone) + n * interval '7 days', time_zone)
    from generate_series(1, weeks - 1) n;
exception when datetime_field_overflow or invalid_datetime_format or invalid_time_zone_displacement_value then
  perform app_hidden.fail('INVALID_INPUT', 'The start is not a real date and time.');
end;
$$;
