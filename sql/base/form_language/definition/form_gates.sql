create function app_private.form_gates(definition jsonb)
returns table (
  number integer, path text, parent_ref text, source integer, condition jsonb,
  hides int4multirange, reads int4multirange, action text, node jsonb
)
language sql immutable as $$
  with nodes as (
    select * from app_private.form_nodes(definition)
  ), places as materialized (
    select coalesce(
      jsonb_object_agg(n.ref, n.place) filter (where n.ref is not null and n.level <> 'section'), '{}') as fields,
      coalesce(jsonb_object_agg(n.ref, n.first_place) filter (where n.ref is not null), '{}')
        || jsonb_build_object('$end', max(n.place) + 1) as targets
    from nodes n
  ), gates (path, parent_ref, source, index, condition, start, stop, action, node) as (
    select n.path || '.visibleIf', n.parent_ref, null::integer, 0, n.node -> 'visibleIf', n.first_place, n.place + 1,
      'hide', n.node
    from nodes n
    where n.node -> 'visibleIf' is not null
    union all
    select n.path || '.' || a.action, n.parent_ref, null, 1, app_private.value_source(n.node), n.place, n.place + 1,
      a.action, n.node
    from nodes n,
      lateral (select case n.node ->> 'type' when 'calculated' then 'calculate' else 'narrowBy' end) a (action)
    where app_private.value_source(n.node) is not null
    union all
    select n.path || '.jumps[' || j.index || ']', null, n.place, j.index, j.item -> 'if', n.place + 1,
      greatest((p.targets -> (j.item ->> 'to'))::integer, n.place + 1), 'hide', null
    from nodes n, app_private.json_items(n.node -> 'jumps') j, places p
    where n.level <> 'cell'
  )
  select row_number() over (order by g.start, g.source, g.index, g.stop desc)::integer,
    g.path, g.parent_ref, g.source, g.condition, int4multirange(int4range(g.start, g.stop)),
    -- A jump also waits for whatever the earlier jumps of its field wait for, since the first one wins.
    coalesce(case when g.source is null then r.reads else range_agg(r.reads) over jumps end, '{}'),
    g.action, g.node
  from gates g
  cross join places p
  cross join lateral (
    select range_agg(int4range(x.place, x.place, '[]'))
    from (select (p.fields -> c)::integer from app_private.condition_refs(g.condition) c
      union all select g.source) x (place)
    where x.place is not null
  ) r (reads)
  window jumps as (partition by g.source order by g.index);
$$;

comment on function app_private.form_gates is
  'Each visibleIf and jump, numbered by where it starts to hide, with the places it hides and those it depends on.
A calculation or a narrowing is a gate too, as its own place cannot be read before it is passed.';
