create function app_private.rule_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select f.*
  from app_private.json_items(definition -> 'rules') r,
    app_private.shape_faults(
      r.item, format('rules[%s]', r.index), '{"if": "any!", "message": "text!", "field": "string"}') f
  union all
  select format('rules[%s].field', r.index), format('Unknown ref %s.', r.item -> 'field')
  from app_private.json_items(definition -> 'rules') r
  where jsonb_typeof(r.item -> 'field') = 'string'
    and r.item ->> 'field' not in (select f.ref from app_private.form_fields(definition) f where f.ref is not null);
$$;

comment on function app_private.rule_faults is 'Rules that are malformed or name no field of the form.';
