create function app_private.resolve_choices(field jsonb, chosen jsonb) returns jsonb
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_values jsonb := jsonb_path_query_array(field, '$.choices[*].value');
  v_exact jsonb;
  v_folded jsonb;
begin
  -- Two maps from a spelling to its choice's value, or to null where it fits several.
  select jsonb_object_agg(s.spelling, s.value) filter (where s.exact),
    jsonb_object_agg(s.spelling, s.value) filter (where not s.exact)
  into v_exact, v_folded
  from (
    select w.exact, w.spelling, case when min(c.item ->> 'value') = max(c.item ->> 'value')
      then min(c.item ->> 'value') end as value
    from app_private.json_items(field -> 'choices') c,
      jsonb_path_query(c.item - 'tags', 'strict $.**{1 to 2} ? (@.type() == "string")') n (name),
      lateral (values (true, normalize(n.name #>> '{}')), (false, app_private.fold_text(n.name #>> '{}')))
        w (exact, spelling)
    group by w.exact, w.spelling
  ) s;

  return (
    select coalesce(jsonb_agg(case
      when v_values @> i.item then i.item
      else coalesce(v_exact -> t.typed, v_folded -> app_private.fold_text(t.typed),
        case when field @> '{"allowOther": true}' then to_jsonb(t.typed) end)
    end order by i.index), '[]')
    from app_private.json_items(chosen) i, app_private.tidy_text(i.item #>> '{}') t (typed)
    where t.typed <> '');
end;
$$;

comment on function app_private.resolve_choices is
  'Turns labels in any language into choice values, and drops blanks. What fits no choice, or several, becomes null.';
