create function app_private.work_out(formula jsonb, answers jsonb, cells jsonb, today date) returns jsonb
language plpgsql stable as $$
declare
  v_name text := formula ->> 0;
  v_value jsonb;
  v_values jsonb[] := '{}';
begin
  if jsonb_typeof(formula) <> 'array' then
    return case when formula not in ('null', '""') then formula end;
  end if;

  case v_name
    when 'field', 'cell' then
      v_value := case v_name when 'cell' then cells else answers end -> (formula ->> 1);
      return app_private.value_of_kind(
        case when formula ->> 2 is null then v_value else v_value -> (formula ->> 2) end, formula ->> 3);
    when 'today' then
      return to_jsonb(today);
    when 'if' then
      v_value := app_private.work_out(formula -> 1, answers, cells, today);
      return app_private.work_out(formula -> case v_value when 'true' then 2 else 3 end, answers, cells, today);
    when 'anyRow', 'everyRow', 'countRows', 'sumRows', 'joinRows' then
      v_values := array(
        select app_private.work_out(formula -> 2, answers, r.item, today)
        from app_private.json_items(answers -> (formula ->> 1)) r order by r.index);
      if v_name = 'joinRows' then
        return app_private.joined_values(v_values, formula ->> 3);
      end if;
    else
      for v_index in 1 .. jsonb_array_length(formula) - 1 loop
        v_values := array_append(v_values, app_private.work_out(formula -> v_index, answers, cells, today));
      end loop;
  end case;

  if v_name in ('eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'contains', 'startsWith', 'answered') then
    return to_jsonb(app_private.compare_values(v_name, v_values[1], v_values[2]) is true);
  end if;
  return app_private.apply_function(v_name, v_values, today);
end;
$$;

comment on function app_private.work_out is
  'The value of a formula over valid answers, and over the cells of one row. Null is a blank. It never raises.';
