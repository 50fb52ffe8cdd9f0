create function app_private.one_of_faults(value jsonb, allowed text[], place text)
returns setof app_public.definition_fault
language sql stable as $$
  select place, format('Unknown value %s. Use one of: %s.', value, array_to_string(allowed, ', '))
  where value is not null and not to_jsonb(allowed) @> jsonb_build_array(value);
$$;
