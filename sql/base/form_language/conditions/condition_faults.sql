create function app_private.check_condition_size(condition jsonb, path text) returns void
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
begin
  perform app_private.check_form_limit(max(p.depth), 20, 'A condition may be nested at most %s deep.', path),
    app_private.check_form_limit(
      sum(case jsonb_typeof(p.part -> 'value')
        when 'array' then greatest(jsonb_array_length(p.part -> 'value'), 1) else 1 end),
      1000, 'A condition may have at most %s parts and values.', path)
  from app_private.condition_parts(condition, path) p;
end;
$$;

-- The size has been checked, which bounds the recursion. `in_rows` is true inside anyRow, sumRows and their like.
create function app_private.nested_condition_faults(condition jsonb, fields jsonb, path text, in_rows boolean)
returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_joiner text := case when condition ? 'all' then 'all' when condition ? 'any' then 'any' end;
begin
  if jsonb_typeof(condition) <> 'object' then
    return next (path, 'A condition is an object with "field" and "op", or with "all", "any" or "not".'::text);
  elsif v_joiner is not null then
    return query
    select * from app_private.shape_faults(condition, path, jsonb_build_object(v_joiner, 'array'))
    union all
    select app_private.key_path(path, v_joiner), 'List at least one condition.' where condition -> v_joiner = '[]'
    union all
    select f.* from app_private.list_items(condition -> v_joiner, app_private.key_path(path, v_joiner)) i,
      app_private.nested_condition_faults(i.item, fields, i.place, in_rows) f;
  elsif condition ? 'not' then
    return query
    select * from app_private.shape_faults(condition, path, '{"not": "any"}')
    union all
    select *
    from app_private.nested_condition_faults(condition -> 'not', fields, app_private.key_path(path, 'not'), in_rows);
  elsif condition ?| '{anyRow, everyRow}' then
    return query select * from app_private.rows_faults(
      condition, case when condition ? 'anyRow' then 'anyRow' else 'everyRow' end, fields, path, in_rows);
  elsif condition is not null then
    return query select * from app_private.comparison_faults(condition, fields, path, in_rows);
  end if;
end;
$$;

create function app_private.condition_faults(condition jsonb, fields jsonb, path text)
returns setof app_public.definition_fault
language plpgsql stable as $$
begin
  perform app_private.check_condition_size(condition, path);
  return query select * from app_private.nested_condition_faults(condition, fields, path, false);
end;
$$;

comment on function app_private.condition_faults is
  'Every fault of a condition over the given fields (ref → field definition). An absent condition has none.';
