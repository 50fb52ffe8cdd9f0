create function app_private.normalize_address(value jsonb, locale jsonb) returns jsonb
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_address jsonb;
begin
  if jsonb_typeof(value) <> 'object' then
    return app_private.flawed('address');
  elsif value - '{line1,line2,city,region,postalCode,country}'::text[] <> '{}'
    or value @? 'strict $.* ? (@.type() == "object" || @.type() == "array" || @.type() == "boolean")'
  then
    return null;
  end if;

  select jsonb_object_agg(p.key, case when p.key = 'country' and length(t.part) = 2 then upper(t.part) else t.part end)
  into v_address
  from jsonb_each_text(normalize_address.value) p,
    lateral (select case p.key
      when 'postalCode' then app_private.tidy_digits(p.value) else app_private.tidy_text(p.value) end) t (part)
  where t.part <> '';

  return case
    when v_address is null then '{}'
    when not v_address ?& '{line1,city}' then app_private.flawed('address')
    when coalesce(v_address ->> 'country', locale ->> 'country') = 'US'
      and v_address ->> 'postalCode' !~ '^[0-9]{5}([- ]?[0-9]{4})?$' then app_private.flawed('zip_code')
    else app_private.accepted(v_address)
  end;
end;
$$;

comment on function app_private.normalize_address is
  'The verdict on an address. Its parts stay text, so a postal code keeps its zeros.';
