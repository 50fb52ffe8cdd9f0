create function app_private.form_faults(definition jsonb) returns setof app_public.definition_fault
language plpgsql stable set jit = off as $$
begin
  perform app_private.check_form_size(definition);
  -- A fault in a list would otherwise be reported again at each field that uses it.
  return query select * from app_private.list_faults(definition);
  if found then
    return;
  end if;
  definition := app_private.complete_form(definition);

  return query
  select f.path, f.message
  from (
    select * from app_private.shape_faults(definition, '', '{
      "$schema": "string", "code": "string!", "title": "text!", "description": "text", "startMessage": "text",
      "submitMessage": "text", "linear": "boolean", "sections": "array!", "rules": "array", "alerts": "array",
      "screenOut": "array", "lists": "object", "quotes": "boolean", "markdown": "boolean"}')
    union all
    select 'code', 'Use up to 100 letters, digits, "-", "_" and ".", starting with a letter or digit.'
    where jsonb_typeof(definition -> 'code') = 'string'
      and definition ->> 'code' !~ '^([A-Za-z0-9][A-Za-z0-9_.-]{0,99}|\s*)$'
    union all
    select 'sections', 'A form needs at least one section.' where definition -> 'sections' = '[]'
    union all
    select s.*
    from app_private.form_nodes(definition) n, app_private.shape_faults(n.node, n.path, '{
      "ref": "string!", "title": "text", "description": "text", "fields": "array!",
      "visibleIf": "any", "jumps": "array"}') s
    where n.level = 'section'
    union all
    select s.*
    from app_private.form_nodes(definition) n, app_private.field_faults(n.node, n.path, n.level = 'cell') s
    where n.level <> 'section'
    union all select * from app_private.ref_faults(definition)
    union all select * from app_private.jump_faults(definition)
    union all select * from app_private.rule_faults(definition)
    union all select * from app_private.further_form_faults(definition)
    union all select * from app_private.form_condition_faults(definition)
    union all select * from app_private.cycle_faults(definition)
  ) f (path, message)
  -- In the order of the file: the form's own keys, then its sections, then its rules and alerts.
  order by f.path like 'screenOut[%', f.path like 'alerts[%', f.path like 'rules[%',
    array(select m[1]::integer from regexp_matches(f.path, '\[([0-9]{1,9})\]', 'g') m), f.path collate "C", f.message;

  -- These take a form that is otherwise sound.
  if not found then
    perform app_private.check_form_work(definition);
    return query
    select * from app_private.calculation_faults(definition)
    union all select * from app_private.narrowing_faults(definition)
    union all select * from app_private.grid_faults(definition)
    union all select * from app_private.default_faults(definition)
    union all select * from app_private.quote_faults(definition);
  end if;
end;
$$;

comment on function app_private.form_faults is
  'Every fault of a form definition with its place. Takes any JSON; raises only LIMIT_EXCEEDED.';
