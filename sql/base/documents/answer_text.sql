-- A submitted value as a reader would write it; null if there is none. `field` is localised.
create function app_private.answer_text(field jsonb, value jsonb, style jsonb) returns text
language plpgsql stable as $$
declare
  v_text text := value #>> '{}';
  v_bullet text := case when value @? 'strict $[1]' then '• ' else '' end;
begin
  if value is null then
    return null;
  end if;
  case app_private.answer_type(field)
    when 'yes_no' then return style -> 'words' ->> case when value = 'true' then 'yes' else 'no' end;
    when 'consent' then return style -> 'words' ->> case when value = 'true' then 'agreed' else 'not_agreed' end;
    when 'money' then return round(
      value::numeric, case when field ? 'calculate' then 2 else greatest(2, min_scale(value::numeric)) end);
    when 'scale' then return concat_ws(E'\n', v_text, '(' || nullif(concat_ws(' … ',
      (field ->> 'min') || coalesce(' = ' || (field #>> '{labels,min}'), ''),
      field #>> '{labels,mid}',
      (field ->> 'max') || coalesce(' = ' || (field #>> '{labels,max}'), '')), '') || ')');
    when 'address' then return concat_ws(E'\n', value ->> 'line1', value ->> 'line2',
      concat_ws(' ', concat_ws(', ', value ->> 'city', value ->> 'region'), value ->> 'postalCode'),
        value ->> 'country');
    when 'choice' then return (
      select string_agg(v_bullet || coalesce(c.item ->> 'label', v.item #>> '{}'), E'\n' order by c.index, v.index)
      from app_private.json_items(jsonb_path_query_array(value, 'lax $[*]')) v
      left join app_private.json_items(field -> 'choices') c on c.item -> 'value' = v.item);
    when 'file' then return (
      select string_agg(format('%s%s (%s kB)', v_bullet, f.name, ceil(f.size / 1024.0)), E'\n' order by v.index)
      from app_private.json_items(value) v join app_public.files f on f.id = (v.item #>> '{}')::uuid);
    else return v_text;
  end case;
end;
$$;
