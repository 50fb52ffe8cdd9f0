create function app_private.check_faults(task jsonb, place text) returns setof app_public.definition_fault
language sql stable as $$
  select place || '.validMonths', 'A check is valid for 1 to 1,200 months.'
  where task @? '$.validMonths ? (@ < 1 || @ > 1200)';
$$;
