create function app_private.with_calculated(calculated jsonb, answers jsonb, states app_private.form_state[])
returns jsonb
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v record;
begin
  for v in select * from jsonb_each(calculated) loop
    if v.value = 'null' then
      answers := answers - v.key;
    elsif jsonb_typeof(answers -> v.key) = 'array' and not answers -> v.key @? 'strict $[*] ? (@.type() != "object")'
    then
      answers := answers || jsonb_build_object(v.key, array(
        select (r.item - array(select jsonb_array_elements_text(v.value))) || coalesce(c.cells, '{}')
        from app_private.json_items(answers -> v.key) r
        left join (
          select s.row_index, jsonb_object_agg(s.cell, s.result) from unnest(states) s where s.ref = v.key group by 1
        ) c (index, cells) using (index)
        order by r.index));
    end if;
  end loop;
  if states is null then
    return answers;
  end if;
  return answers
    || (select coalesce(jsonb_object_agg(s.ref, s.result), '{}') from unnest(states) s where s.cell is null);
end;
$$;

comment on function app_private.with_calculated is
  'The answers with the results of these states in place of all earlier calculated values.';
