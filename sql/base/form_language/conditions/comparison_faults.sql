-- What a comparison's left side is, as the definition of a field that could hold it. Null if it is at fault.
create function app_private.compared_field(
  comparison jsonb, fields jsonb, path text, in_rows boolean, out field jsonb, out faults app_public.definition_fault[]
)
language plpgsql stable as $$
declare
  v_left jsonb := coalesce(comparison -> 'left', comparison - '{op, value}'::text[]);
  v_path text := case when comparison ? 'left' then app_private.key_path(path, 'left') else path end;
  v_kind text;
begin
  if not comparison ? 'left' or (v_left -> 'field' is not null and not v_left ? 'op') then
    select * into field, faults from app_private.read_field(v_left, fields, v_path);
  else
    select * into v_kind, faults
    from app_private.check_value(v_left, '{number, text, date, time, boolean}', fields, v_path, in_rows);
    field := case when v_kind is not null then jsonb_build_object(
      'type', case v_kind when 'text' then 'short_text' when 'boolean' then 'yes_no' else v_kind end) end;
  end if;
end;
$$;

create function app_private.comparison_faults(comparison jsonb, fields jsonb, path text, in_rows boolean)
returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v_op text := comparison ->> 'op';
  v_left record := app_private.compared_field(comparison, fields, path, in_rows);
  v_value jsonb := comparison -> 'value';
  v_value_path text := app_private.key_path(path, 'value');
  v_kind text := app_private.comparison_kind(v_left.field);
  v_operators text[] := (select k.operators from app_private.comparison_kinds k where k.kind = v_kind);
  v_wants_list boolean := v_op = 'in' or (v_kind = 'choices' and v_op <> 'contains');
begin
  return query
  select * from unnest(v_left.faults)
  union all
  select * from app_private.shape_faults(
    case when comparison ? 'left' then comparison - 'left'
      else comparison - array(select jsonb_object_keys(comparison - '{op, value}'::text[])) end,
    path, '{"op": "string!", "value": "any"}');

  if v_kind is null or jsonb_typeof(comparison -> 'op') is distinct from 'string' then
    return; -- The field or the shape is at fault, and is reported in its own place.
  elsif v_op <> all (v_operators) then
    return next (app_private.key_path(path, 'op'), format(
      '%s cannot be compared with %s. Use one of: %s.',
      coalesce((comparison -> 'field')::text, 'This value'), comparison -> 'op',
      array_to_string(v_operators, ', ')));
  elsif v_op = 'answered' then
    if jsonb_typeof(v_value) <> 'boolean' then
      return next (v_value_path, 'Must be true or false, or left out.'::text);
    end if;
  elsif v_value is null then
    return next (v_value_path, '"value" is required.'::text);
  elsif jsonb_typeof(v_value) = 'object' and (not v_wants_list or v_kind in ('text', 'choice', 'choices')) then
    return query
    select * from unnest((app_private.check_value(
      v_value, array[case when v_wants_list then 'choices' when v_kind like 'choice%' then 'text' else v_kind end],
      fields, v_value_path, in_rows)).faults);
  elsif v_wants_list then
    if jsonb_typeof(v_value) <> 'array' or v_value = '[]' then
      return next (v_value_path, 'Must be a list of at least one value.'
        || case v_kind when 'choices' then ' To test for one choice, use "contains".' else '' end);
    end if;
    return query
    select format('%s[%s]', v_value_path, i.index), m.message
    from app_private.json_items(v_value) i, app_private.operand_fault(i.item, v_op, v_kind, v_left.field) m (message)
    where m.message is not null;
  else
    return query
    select v_value_path, m.message
    from app_private.operand_fault(v_value, v_op, v_kind, v_left.field) m (message)
    where m.message is not null;
  end if;
end;
$$;

comment on function app_private.comparison_faults is 'The faults of one {field, op, value} or {left, op, value}.';
