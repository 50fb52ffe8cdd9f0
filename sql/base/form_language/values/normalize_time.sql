create function app_private.normalize_time(field jsonb, typed text) returns jsonb
language plpgsql stable strict as $$
declare
  v_parts text[] := regexp_match(
    lower(typed), '^([0-9]{1,2})(?::([0-5][0-9])(?::[0-5][0-9](?:\.[0-9]+)?)?)?\s*(?:([ap])\.?\s*m\.?)?$');
  v_hour integer := v_parts[1];
  v_time text;
begin
  -- An hour alone could be in the morning or in the evening.
  if v_parts[3] is null and (v_parts[2] is null or v_hour > 23) then
    return app_private.flawed('time');
  elsif v_parts[3] is not null then
    if v_hour not between 1 and 12 then
      return app_private.flawed('time');
    end if;
    v_hour := v_hour % 12 + case v_parts[3] when 'p' then 12 else 0 end;
  end if;
  v_time := to_char(v_hour, 'FM00') || ':' || coalesce(v_parts[2], '00');
  return case
    when v_time::time < (field ->> 'min')::time then app_private.flawed('time_too_early', field ->> 'min')
    when v_time::time > (field ->> 'max')::time then app_private.flawed('time_too_late', field ->> 'max')
    else app_private.accepted(v_time)
  end;
end;
$$;

comment on function app_private.normalize_time is 'The verdict on a time of day. Seconds are dropped.';
