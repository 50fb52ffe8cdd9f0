create function app_private.condition_faults(condition jsonb, fields jsonb, path text)
returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v record;
  v_size integer := 0;
  v_joiner text;
begin
  for v in select * from app_private.condition_parts(condition, path) loop
    v_size := v_size + case jsonb_typeof(v.part -> 'value')
      when 'array' then greatest(jsonb_array_length(v.part -> 'value'), 1) else 1 end;
    perform app_private.check_form_limit(v.depth, 20, 'A condition may be nested at most %s deep.', path),
      app_private.check_form_limit(v_size, 1000, 'A condition may have at most %s parts and values.', path);

    v_joiner := case when v.part ? 'all' then 'all' when v.part ? 'any' then 'any' when v.part ? 'not' then 'not' end;
    if jsonb_typeof(v.part) <> 'object' then
      return next (v.part_path, 'A condition is an object with "field" and "op", or with "all", "any" or "not".'::text);
    elsif v_joiner is null then
      return query select * from app_private.comparison_faults(v.part, fields, v.part_path);
    else
      return query
      select * from app_private.shape_faults(
        v.part, v.part_path, jsonb_build_object(v_joiner, case v_joiner when 'not' then 'any' else 'array' end))
      union all
      select app_private.key_path(v.part_path, v_joiner), 'List at least one condition.'
      where v_joiner <> 'not' and v.part -> v_joiner = '[]';
    end if;
  end loop;
end;
$$;

comment on function app_private.condition_faults is
  'Every fault of a condition over the given fields (ref → field definition). An absent condition has none.';
