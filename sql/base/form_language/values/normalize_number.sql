create function app_private.normalize_number(field jsonb, value jsonb, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  -- Clients read JSON numbers as doubles, which hold whole numbers of 15 digits exactly.
  v_largest constant numeric := 999999999999999;
  v_min numeric := greatest((field -> 'min')::numeric, -v_largest);
  v_max numeric := least((field -> 'max')::numeric, v_largest);
  v_read jsonb;
  v_number numeric;
begin
  v_read := case jsonb_typeof(value)
    when 'number' then app_private.accepted(value)
    when 'string'
      then app_private.read_number(app_private.tidy_digits(value #>> '{}'), field ->> 'type' = 'money', locale)
  end;
  v_number := trim_scale((v_read -> 'value')::numeric);

  return case
    when v_number is null then v_read
    when coalesce((field -> 'integer')::boolean, field ->> 'type' = 'scale') and scale(v_number) > 0
      then app_private.flawed('integer')
    when v_number < v_min then app_private.flawed('too_small', v_min::text)
    when v_number > v_max then app_private.flawed('too_large', v_max::text)
    else app_private.accepted(v_number)
  end;
end;
$$;

comment on function app_private.normalize_number is
  'The verdict on a number, an amount of money or a point on a scale.';
