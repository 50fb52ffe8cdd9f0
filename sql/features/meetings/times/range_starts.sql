create function app_private.read_clock(clock text) returns time
language plpgsql stable as $$
begin
  if (clock ~ '^([01][0-9]|2[0-3]):[0-5][0-9]$') is not true then
    perform app_hidden.fail('INVALID_INPUT', 'Give a time of day such as 14:30.');
  end if;
  return clock::time;
end;
$$;

-- The starts of a range, as times on the clocks. Without an end there is one a day.
create function app_private.range_starts(
  first_day date, from_time text, to_time text, minutes integer, gap_minutes integer, weekdays integer[], weeks integer
) returns timestamp[]
language plpgsql stable as $$
declare
  v_from time := app_private.read_clock(from_time);
  v_room integer := minutes;
  v_starts timestamp[];
begin
  if to_time is not null then
    v_room := extract(epoch from app_private.read_clock(to_time) - v_from) / 60;
  end if;
  if (first_day between '2000-01-01' and '2999-01-01') is not true then
    perform app_hidden.fail('INVALID_INPUT', 'The start is not a real date and time.');
  elsif v_room < minutes then
    perform app_hidden.fail('INVALID_INPUT', 'The end time leaves no room for a meeting of this length.');
  elsif gap_minutes not between 0 and 1440 then
    perform app_hidden.fail('INVALID_INPUT', 'A gap lasts from 0 to 1,440 minutes.');
  elsif cardinality(weekdays) = 0 or not weekdays <@ '{1, 2, 3, 4, 5, 6, 7}' then
    perform app_hidden.fail('INVALID_INPUT', 'Choose at least one day of the week, from 1 for Monday to 7 for Sunday.');
  end if;
  v_starts := array(
    select first_day + d + v_from + m * interval '1 minute'
    from generate_series(0, 7 * weeks - 1) d, generate_series(0, v_room - minutes, minutes + gap_minutes) m
    where extract(isodow from first_day + d)::integer
      = any (coalesce(weekdays, array[extract(isodow from first_day)::integer])));
  if cardinality(v_starts) > 500 then
    perform app_hidden.fail('INVALID_INPUT', 'One step offers at most 500 times. Choose fewer days or weeks.');
  end if;
  return v_starts;
end;
$$;
