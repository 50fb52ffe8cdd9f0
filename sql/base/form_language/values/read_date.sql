create function app_private.read_date(typed text, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_parts text[];
  v_order text;
begin
  if length(typed) > 50 then
    return app_private.flawed('date');
  end if;

  -- A time after the date is ignored, so that no zone can shift the day.
  v_parts := regexp_match(typed, '^([0-9]{4})[-/.]([0-9][0-9]?)[-/.]([0-9][0-9]?)(?:[T ][0-9][0-9]:[0-9:.+Z-]+)?$');
  if v_parts is not null then
    return app_private.calendar_date(v_parts[1], v_parts[2]::integer, v_parts[3]::integer);
  end if;

  v_parts := regexp_match(typed, '^([0-9][0-9]?)[-/. ]([0-9][0-9]?)[-/. ]([0-9]{1,4})$');
  if v_parts is null then
    return app_private.read_worded_date(typed);
  end if;

  v_order := (app_private.country_format(locale)).date_order;
  if v_order = 'month' or (v_order = 'either' and v_parts[2]::integer > 12) then
    return app_private.calendar_date(v_parts[3], v_parts[1]::integer, v_parts[2]::integer);
  elsif v_order = 'day' or v_parts[1]::integer > 12 or v_parts[1]::integer = v_parts[2]::integer then
    return app_private.calendar_date(v_parts[3], v_parts[2]::integer, v_parts[1]::integer);
  end if;
  return app_private.flawed('ambiguous_date');
end;
$$;

comment on function app_private.read_date is
  'Reads a typed date by the order of day and month in the locale''s country.';
