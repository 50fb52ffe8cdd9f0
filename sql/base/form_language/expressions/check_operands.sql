-- Checks values that must agree in kind, given as path → value. A string may stand for a date or a time, so the
-- others settle the kind first.
create function app_private.check_alike(
  operands jsonb, wanted text[], fields jsonb, in_rows boolean, out kind text, out faults app_public.definition_fault[]
)
language plpgsql stable as $$
declare
  v record;
  v_found record;
begin
  faults := '{}';
  for v in select * from jsonb_each(operands) o order by jsonb_typeof(o.value) = 'string', o.value = '""' loop
    v_found := app_private.check_value(
      v.value, case when kind is null then wanted else array[kind] end, fields, v.key, in_rows);
    kind := coalesce(kind, v_found.kind);
    faults := faults || v_found.faults;
  end loop;
end;
$$;

-- Checks a use of one of expression_functions.
create function app_private.check_function(
  value jsonb, name text, wanted text[], fields jsonb, path text, in_rows boolean,
  out kind text, out faults app_public.definition_fault[]
)
language plpgsql stable as $$
declare
  v app_private.expression_functions := (
    select f from app_private.expression_functions f where f.name = check_function.name);
  v_path text := app_private.key_path(path, name);
  v_count integer := (select count(*) from app_private.json_items(value -> name));
  v_kinds text[] := string_to_array(v.takes[1], ' ');
begin
  kind := v.gives;
  if cardinality(v.takes) = 1 then
    faults := (app_private.check_value(value -> name, v_kinds, fields, v_path, in_rows)).faults;
  elsif v_count < 2 or (v_count > 2 and not v.takes_more) then
    faults := array[(v_path, format('Must be a list of two%s values.', case when v.takes_more then ' or more' end))
      ::app_public.definition_fault];
  elsif v.gives is null then
    select * into kind, faults from app_private.check_alike(
      (select jsonb_object_agg(i.place, i.item) from app_private.list_items(value -> name, v_path) i),
      coalesce(nullif(array(select k from unnest(v_kinds) k where k = any (wanted)), '{}'), v_kinds), fields, in_rows);
  else
    faults := array(
      select f
      from app_private.list_items(value -> name, v_path) i, unnest((app_private.check_value(
        i.item, string_to_array(v.takes[least(i.position, 2)], ' '), fields, i.place, in_rows)).faults) f);
  end if;
  faults := faults || array(select f from app_private.shape_faults(value, path, jsonb_build_object(name, 'any')) f);
end;
$$;
