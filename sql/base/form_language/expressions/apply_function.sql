-- Blank if it is too large. Every operand and result passes through here, so no arithmetic can overflow.
create function app_private.bounded_number(number numeric) returns numeric
language sql immutable as $$
  select case when abs(number) < 999999999999999.9999999999995 then trim_scale(round(number, 12)) end;
$$;

-- Values as one text, without the blanks.
create function app_private.joined_values(items jsonb[], separator text) returns jsonb
language plpgsql stable as $$
declare
  v_text text;
  v_item jsonb;
begin
  foreach v_item in array array_remove(items, null) loop
    v_text := concat_ws(separator, v_text, case jsonb_typeof(v_item)
      when 'number' then trim_scale(v_item::numeric)::text
      when 'array' then array_to_string(array(select jsonb_array_elements_text(v_item)), ' ')
      else v_item #>> '{}' end);
    if length(v_text) > 20000 then
      return null;
    end if;
  end loop;
  return to_jsonb(v_text);
end;
$$;

create function app_private.apply_arithmetic(name text, operands jsonb[]) returns numeric
language plpgsql immutable as $$
declare
  v_result numeric := app_private.bounded_number(operands[1]::numeric);
  v_next numeric;
begin
  for v_index in 2 .. cardinality(operands) loop
    v_next := app_private.bounded_number(operands[v_index]::numeric);
    v_result := app_private.bounded_number(case name
      when 'add' then v_result + v_next
      when 'subtract' then v_result - v_next
      when 'multiply' then v_result * v_next
      when 'divide' then round(v_result, 20) / nullif(v_next, 0)
      when 'remainder' then v_result % nullif(v_next, 0)
      when 'round' then round(v_result, case when abs(v_next) > 20 then sign(v_next) * 20 else trunc(v_next) end::int)
    end);
  end loop;
  return v_result;
end;
$$;

create function app_private.apply_function(name text, operands jsonb[], today date) returns jsonb
language plpgsql stable as $$
declare
  v_first jsonb := operands[1];
  v_text text := v_first #>> '{}';
  v_days numeric;
begin
  case name
    when 'list' then return to_jsonb(operands);
    when 'not' then return to_jsonb(v_first = 'false');
    when 'all', 'everyRow' then return to_jsonb('true' = all (operands));
    when 'any', 'anyRow' then return to_jsonb('true' = any (operands));
    when 'countRows' then return to_jsonb(cardinality(array_positions(operands, 'true')));
    when 'sumRows' then
      return to_jsonb(app_private.apply_arithmetic('add', array_prepend('0', array_remove(operands, null))));
    when 'add', 'subtract', 'multiply', 'divide', 'remainder', 'round' then
      return to_jsonb(app_private.apply_arithmetic(name, operands));
    when 'truncate' then return to_jsonb(app_private.bounded_number(trunc(v_first::numeric)));
    when 'min' then return (select o from unnest(operands) o order by o limit 1);
    when 'max' then return (select o from unnest(operands) o order by o desc nulls last limit 1);
    when 'age' then return to_jsonb(extract(year from age(today::timestamp, v_text::timestamp))::integer);
    when 'daysBetween' then return to_jsonb((operands[2] #>> '{}')::date - v_text::date);
    when 'addDays' then
      v_days := trunc(operands[2]::numeric);
      return case when v_days between '0001-01-01' - v_text::date and '9999-12-31' - v_text::date
        then to_jsonb(v_text::date + v_days::integer) end;
    when 'length' then return to_jsonb(coalesce(length(v_text), 0));
    when 'count' then return to_jsonb(coalesce(jsonb_array_length(v_first), 0));
    when 'text', 'concat' then return app_private.joined_values(operands, '');
    when 'coalesce' then return (array_remove(operands, null))[1];
    when 'number' then
      return to_jsonb(app_private.bounded_number(case
        when jsonb_typeof(v_first) = 'boolean' then v_first::boolean::integer
        when v_text ~ '^-?[0-9]{1,30}(\.[0-9]{1,200})?$' then v_text::numeric end));
  end case;
end;
$$;

comment on function app_private.apply_function is
  'One operation of a formula, on operands of the right kinds. Null is a blank.';
