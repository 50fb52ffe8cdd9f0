create function app_private.narrowing_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  with nodes as (select * from app_private.form_nodes(definition) n where n.level <> 'section')
  select b.place || '.' || c.key, format(c.message, b.item -> c.key)
  from nodes n
  cross join app_private.list_items(n.node -> 'narrowBy', n.path || '.narrowBy') b
  left join nodes s on s.ref = b.item ->> 'field'
  cross join lateral (values
    ('field', s.ref is null, 'Unknown ref %s.'),
    ('field', app_private.comparison_kind(s.node) in ('presence', 'items', 'nothing'), 'No tag can fit %s.'),
    ('tag', not exists (
      select from app_private.json_items(n.node -> 'choices') c where c.item -> 'tags' ? (b.item ->> 'tag')),
      'No choice has the tag %s.')
  ) c (key, broken, message)
  where c.broken;
$$;

-- All of a field's values, and for each entry of narrowBy those that are open to any answer and those that fit each.
create function app_private.compile_narrowing(field jsonb) returns jsonb
language sql stable as $$
  select jsonb_build_object('values', jsonb_path_query_array(field, '$.choices[*].value'), 'by', (
    select jsonb_agg(jsonb_build_object('field', b.item -> 'field', 'open', t.open, 'fitting', t.fitting))
    from app_private.json_items(field -> 'narrowBy') b, lateral (
      select coalesce(jsonb_agg(g.fit) filter (where g.tag is null) -> 0, '[]') as open,
        jsonb_object_agg(g.tag, g.fit) filter (where g.tag is not null) as fitting
      from (
        select app_private.tidy_text(t.item #>> '{}') as tag, jsonb_agg(c.item -> 'value') as fit
        from app_private.json_items(field -> 'choices') c,
          app_private.json_items('[]' || coalesce(c.item -> 'tags' -> (b.item ->> 'tag'), 'null')) t
        group by 1
      ) g
    ) t));
$$;

-- The values on offer, in the order of the definition, and whether the answer holds one that is not.
create function app_private.narrow_choices(
  narrowing jsonb, answer jsonb, live jsonb, out offered jsonb, out strays boolean
)
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_by jsonb;
begin
  offered := narrowing -> 'values';
  for v_by in select jsonb_array_elements(narrowing -> 'by') loop
    select coalesce(jsonb_agg(o.item order by o.index), '[]') into offered
    from app_private.json_items(offered) o
    where o.item in (
      select jsonb_array_elements(v_by -> 'open')
      union all
      select jsonb_array_elements(
        v_by -> 'fitting' -> app_private.tidy_text(app_private.joined_values(array[a.item], '') #>> '{}'))
      from app_private.json_items('[]' || (live -> (v_by ->> 'field'))) a);
  end loop;
  -- Text that was kept by allowOther is no value at all.
  strays := exists (
    select from app_private.json_items('[]' || answer) a
    where narrowing -> 'values' @> a.item and not offered @> a.item);
end;
$$;
