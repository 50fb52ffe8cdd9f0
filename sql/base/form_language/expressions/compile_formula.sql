-- A formula is a constant, or a list of an operation and its operands. It is data for work_out, and no part of it
-- is ever run as SQL or as a path.
create function app_private.compile_formula(value jsonb, fields jsonb, cells jsonb default '{}') returns jsonb
language plpgsql stable as $$
declare
  v_ref text := value ->> 'field';
  v_name text;
  v_operands jsonb;
  v_left jsonb;
begin
  if value is null then
    return 'null';
  elsif jsonb_typeof(value) = 'string' then
    return to_jsonb(normalize(app_private.plain_characters(value #>> '{}')));
  elsif jsonb_typeof(value) not in ('object', 'array') then
    return value;
  elsif jsonb_typeof(value) = 'array' then
    v_name := 'list';
    v_operands := value;
  elsif value ? 'op' then
    v_left := app_private.compile_formula(coalesce(value -> 'left', value - '{op, value}'::text[]), fields, cells);
    return jsonb_build_array(value -> 'op', v_left, case
      -- A choice is stored as its definition spells it, so a constant that names one is not tidied.
      when v_left ->> 0 in ('field', 'cell') and v_left ->> 3 in ('choice', 'choices')
        and jsonb_typeof(value -> 'value') in ('string', 'array')
        then case jsonb_typeof(value -> 'value')
          when 'array' then '["list"]' || (value -> 'value') else value -> 'value' end
      else app_private.compile_formula(coalesce(value -> 'value', 'true'), fields, cells) end);
  elsif v_ref is not null then
    return jsonb_build_array(case when cells ? v_ref then 'cell' else 'field' end, v_ref, value -> 'part',
      case when value ? 'part' then 'text'
        else app_private.comparison_kind(coalesce(cells -> v_ref, fields -> v_ref)) end);
  elsif value ? 'today' then
    return '["today"]';
  elsif value ? 'if' then
    v_name := 'if';
    v_operands := jsonb_build_array(value -> 'if', value -> 'then', value -> 'else');
  elsif value ? 'of' then
    v_name := (select k from jsonb_object_keys(value - '{of, separator}'::text[]) k);
    return jsonb_build_array(v_name, value -> 'of',
      app_private.compile_formula(value -> v_name, fields, app_private.cells_of(fields -> (value ->> 'of'))),
      coalesce(value -> 'separator', '", "'));
  else
    select e.key, '[]' || e.value into v_name, v_operands from jsonb_each(compile_formula.value) e;
  end if;

  return jsonb_build_array(v_name) || (
    select jsonb_agg(app_private.compile_formula(i.item, fields, cells) order by i.index)
    from app_private.json_items(v_operands) i);
end;
$$;

comment on function app_private.compile_formula is
  'A faultless condition or value as a formula. `cells` are the fields of the rows that it is worked out over.';
