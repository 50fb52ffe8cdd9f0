create function app_private.compile_slots(definition jsonb, fields jsonb)
returns table (number bigint, parent_ref text, slot app_private.form_slot)
language sql stable as $$
  with nodes as (
    select * from app_private.form_nodes(definition)
  ), sections as materialized (
    select jsonb_object_agg(n.ref, n.section) as by_ref from nodes n
  ), rules (index, item) as (
    select -1, jsonb_build_object('field', n.ref, 'if', jsonb_build_object('all', jsonb_build_array(
      jsonb_build_object('field', n.ref, 'op', 'answered'), jsonb_build_object('not', n.node -> 'validIf'))))
    from nodes n where n.node ? 'validIf'
    union all
    select * from app_private.json_items(definition -> 'rules')
  ), slots (rule_index, parent_ref, slot) as (
    select null::integer, n.parent_ref, (
      n.place, n.section, n.ref,
      case
        when n.node @> '{"display": false}' then 'undrawn'
        when n.node ->> 'type' in ('statement', 'consent', 'calculated') then n.node ->> 'type'
        else 'question'
      end,
      n.node @> '{"required": true}',
      null,
      app_private.compile_condition(
        case jsonb_typeof(n.node -> 'required') when 'object' then n.node -> 'required' end, fields),
      app_private.compile_condition(n.node -> 'editableIf', fields))::app_private.form_slot
    from nodes n
    where n.level <> 'section'
    union all
    -- A rule without a field has place 0, which nothing hides, and counts in the last section it reads.
    select r.index, n.parent_ref, (
      coalesce(n.place, 0),
      coalesce(n.section, (
        select max((s.by_ref -> c)::integer) from sections s, app_private.condition_refs(r.item -> 'if') c), 1),
      coalesce(n.ref, ''), 'rule', false,
      jsonb_strip_nulls(jsonb_build_object('reason', 'rule', 'message', r.item -> 'message')),
      app_private.compile_condition(r.item -> 'if', fields),
      null)::app_private.form_slot
    from rules r
    left join nodes n on n.ref = r.item ->> 'field'
  )
  select row_number() over (order by (s.slot).section, nullif((s.slot).place, 0), s.rule_index nulls first),
    s.parent_ref, s.slot
  from slots s;
$$;

comment on function app_private.compile_slots is 'The fields of a form, each followed by its rules, numbered in order.';
