create function app_private.comparison_faults(comparison jsonb, fields jsonb, path text)
returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v_op text := comparison ->> 'op';
  v_field jsonb := fields -> (comparison ->> 'field');
  v_value jsonb := comparison -> 'value';
  v_value_path text := app_private.key_path(path, 'value');
  v_kind text := app_private.comparison_kind(v_field);
  v_operators text[] := (select k.operators from app_private.comparison_kinds k where k.kind = v_kind);
begin
  return query
  select * from app_private.shape_faults(comparison, path, '{"field": "string!", "op": "string!", "value": "any"}');

  if jsonb_typeof(comparison -> 'field') = 'string' and v_field is null then
    return next (app_private.key_path(path, 'field'), format('Unknown ref %s.', comparison -> 'field'));
  elsif v_kind is null or jsonb_typeof(comparison -> 'op') is distinct from 'string' then
    return; -- The field or the shape is at fault, and is reported in its own place.
  elsif v_kind = 'nothing' then
    return next (app_private.key_path(path, 'field'), format('%s has no answer to compare.', comparison -> 'field'));
  elsif v_op <> all (v_operators) then
    return next (app_private.key_path(path, 'op'), format(
      '%s cannot be compared with %s. Use one of: %s.',
      comparison -> 'field', comparison -> 'op', array_to_string(v_operators, ', ')));
  elsif v_op = 'answered' then
    if jsonb_typeof(v_value) <> 'boolean' then
      return next (v_value_path, 'Must be true or false, or left out.'::text);
    end if;
  elsif v_value is null then
    return next (v_value_path, '"value" is required.'::text);
  elsif v_op = 'in' or (v_kind = 'choices' and v_op <> 'contains') then
    if jsonb_typeof(v_value) <> 'array' or v_value = '[]' then
      return next (v_value_path, 'Must be a list of at least one value.'
        || case v_kind when 'choices' then ' To test for one choice, use "contains".' else '' end);
    end if;
    return query
    select format('%s[%s]', v_value_path, i.index), m.message
    from app_private.json_items(v_value) i, app_private.operand_fault(i.item, v_op, v_kind, v_field) m (message)
    where m.message is not null;
  else
    return query
    select v_value_path, m.message
    from app_private.operand_fault(v_value, v_op, v_kind, v_field) m (message)
    where m.message is not null;
  end if;
end;
$$;

comment on function app_private.comparison_faults is 'The faults of one {field, op, value}.';
