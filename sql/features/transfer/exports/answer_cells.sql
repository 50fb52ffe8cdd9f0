-- An answer as a cell. A column spans versions, so the value's own shape decides.
create function app_hidden.answer_cell(spec jsonb, value jsonb) returns jsonb
language plpgsql stable as $$
begin
  if spec ? 'part' then
    return value -> (spec ->> 'part');
  elsif jsonb_typeof(value) = 'object' then
    return value -> 'name';
  elsif jsonb_typeof(value) <> 'array' then
    return case when spec -> 'types' ? 'ssn' and value #>> '{}' ~ '^[0-9]{9}$'
      then app_hidden.masked_ssn(value) else value end;
  elsif jsonb_typeof(value -> 0) = 'object' then
    return to_jsonb(jsonb_array_length(value));
  end if;
  return (
    select to_jsonb(string_agg(case
      when spec -> 'types' ? 'file' and v.item ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
        then coalesce((select f.name from app_public.files f where f.id = v.item::uuid), v.item)
      else v.item
    end, '; ' order by v.position))
    from jsonb_array_elements_text(value) with ordinality v (item, position));
end;
$$;

create function app_hidden.answer_cells(specs jsonb[], answers jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_cells jsonb[] := '{}';
  v_spec jsonb;
  v_value jsonb;
begin
  answers := answers || '{}'; -- Reads it out of TOAST once, instead of at each look-up.
  foreach v_spec in array specs loop
    v_value := answers -> (v_spec ->> 'ref');
    v_cells := array_append(v_cells, case when v_value is not null then app_hidden.answer_cell(v_spec, v_value) end);
  end loop;
  return to_jsonb(v_cells);
end;
$$;

grant execute on function app_hidden.answer_cell, app_hidden.answer_cells to hosthome_api;
