create function app_private.check_value(
  value jsonb, wanted text[], fields jsonb, path text, in_rows boolean,
  out kind text, out faults app_public.definition_fault[]
)
language plpgsql stable as $$
declare
  v_words constant jsonb := '{"number": "a number", "text": "a text", "date": "a date", "time": "a time",
    "boolean": "yes or no", "choices": "a multiple choice", "items": "files or rows",
    "presence": "an address or a signature"}';
  v_name text := (
    select min(n.name)
    from (select f.name from app_private.expression_functions f
      union all values ('countRows'), ('sumRows'), ('joinRows')) n
    where value -> n.name is not null);
  v_field jsonb;
begin
  faults := '{}';
  if jsonb_typeof(value) in ('number', 'boolean') then
    kind := jsonb_typeof(value);
  elsif jsonb_typeof(value) = 'string' then
    kind := coalesce((
      select k from unnest(wanted) k
      where k in ('date', 'time') and not 'text' = any (wanted) and app_private.value_of_kind(value, k) is not null
    ), case when value = '""' then wanted[1] end, 'text');
  elsif jsonb_typeof(value) = 'object' and value ?| '{op, left, all, any, not, anyRow, everyRow}' then
    kind := 'boolean';
    faults := array(select f from app_private.nested_condition_faults(value, fields, path, in_rows) f);
  elsif value -> 'field' is not null then
    select * into v_field, faults from app_private.read_field(value, fields, path);
    kind := app_private.comparison_kind(v_field);
    kind := case kind when 'choice' then 'text' else kind end;
  elsif value = '{"today": true}' then
    kind := 'date';
  elsif value -> 'if' is not null then
    select * into kind, faults from app_private.check_alike(
      (select jsonb_object_agg(app_private.key_path(path, b.key), b.value)
       from jsonb_each(check_value.value) b where b.key in ('then', 'else')),
      coalesce(nullif(array_remove(array_remove(wanted, 'choices'), 'items'), '{}'), '{text}'), fields, in_rows);
    faults := faults || array(
      select f from app_private.shape_faults(value, path, '{"if": "any", "then": "any!", "else": "any"}') f
      union all
      select f
      from app_private.nested_condition_faults(value -> 'if', fields, app_private.key_path(path, 'if'), in_rows) f);
  elsif v_name like '%Rows' then
    kind := case v_name when 'joinRows' then 'text' else 'number' end;
    faults := array(select f from app_private.rows_faults(value, v_name, fields, path, in_rows) f);
  elsif v_name is not null then
    select * into kind, faults from app_private.check_function(value, v_name, wanted, fields, path, in_rows);
  else
    faults := array[(path, 'A value is a constant, a condition, or an object such as {"field": …} or {"add": […]}.')
      ::app_public.definition_fault];
  end if;

  if kind <> all (wanted) then
    faults := faults || (path, format('Wrong type: this is %s, but must be %s.', v_words ->> kind,
      (select string_agg(v_words ->> k, ', or ') from unnest(wanted) k)))::app_public.definition_fault;
    kind := null;
  end if;
end;
$$;

comment on function app_private.check_value is
  'The kind of a value, which must be one of those wanted, and its faults. Takes any JSON of a checked size.';
