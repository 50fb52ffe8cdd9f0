-- A repeat's own fields by ref. Takes any JSON.
create function app_private.cells_of(repeat jsonb) returns jsonb
language sql immutable as $$
  select coalesce(jsonb_object_agg(c.item ->> 'ref', c.item), '{}')
  from app_private.json_items(repeat -> 'fields') c where c.item ->> 'ref' is not null;
$$;

-- The faults of anyRow, everyRow, countRows, sumRows or joinRows, whichever `name` is.
create function app_private.rows_faults(value jsonb, name text, fields jsonb, path text, in_rows boolean)
returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v_repeat jsonb := fields -> (value ->> 'of');
  v_path text := app_private.key_path(path, name);
begin
  return query select * from app_private.shape_faults(value, path,
    jsonb_build_object(name, 'any', 'of', 'string!')
      || case name when 'joinRows' then '{"separator": "string"}' else '{}' end::jsonb);

  if in_rows then
    return next (v_path, 'This cannot go over rows while it is itself worked out for rows.'::text);
  elsif jsonb_typeof(value -> 'of') is distinct from 'string' then
    return;
  elsif v_repeat ->> 'type' is distinct from 'repeat' then
    return next (app_private.key_path(path, 'of'), format('%s is not the ref of a repeat.', value -> 'of'));
  elsif name in ('sumRows', 'joinRows') then
    return query select * from unnest((app_private.check_value(
      value -> name,
      case name when 'sumRows' then '{number}' else '{text, number, date, time, boolean, choices}' end::text[],
      fields || app_private.cells_of(v_repeat), v_path, true)).faults);
  else
    return query select *
    from app_private.nested_condition_faults(value -> name, fields || app_private.cells_of(v_repeat), v_path, true);
  end if;
end;
$$;
