create function app_private.compile_slots(definition jsonb, fields jsonb)
returns table (number bigint, parent_ref text, slot app_private.form_slot)
language sql stable as $$
  with nodes as (
    select * from app_private.form_nodes(definition)
  ), sections as materialized (
    select jsonb_object_agg(n.ref, n.section) as by_ref from nodes n
  ), slots (rule_index, parent_ref, slot) as (
    select null::integer, n.parent_ref, (
      n.place, n.section, n.ref,
      case when n.node ->> 'type' in ('statement', 'consent') then n.node ->> 'type' else 'question' end,
      n.node @> '{"required": true}',
      case jsonb_typeof(n.node -> 'required') when 'object' then app_private.compile_condition(n.node -> 'required', fields) end,
      app_private.compile_condition(n.node -> 'editableIf', fields),
      null)::app_private.form_slot
    from nodes n
    where n.level <> 'section'
    union all
    -- A rule without a field has place 0, which nothing hides, and counts in the last section it reads.
    select r.index, n.parent_ref, (
      coalesce(n.place, 0),
      coalesce(n.section, (select max((s.by_ref -> c)::integer) from sections s, app_private.condition_refs(r.item -> 'if') c)),
      coalesce(n.ref, ''), 'rule', false,
      app_private.compile_condition(r.item -> 'if', fields),
      null,
      jsonb_build_object('reason', 'rule', 'message', r.item -> 'message'))::app_private.form_slot
    from app_private.json_items(definition -> 'rules') r
    left join nodes n on n.ref = r.item ->> 'field'
  )
  select row_number() over (order by (s.slot).section, nullif((s.slot).place, 0), s.rule_index nulls first), s.parent_ref, s.slot
  from slots s;
$$;

comment on function app_private.compile_slots is 'The fields of a form, each followed by its rules, numbered in order.';
