create function app_private.compile_gates(definition jsonb, fields jsonb)
returns table (number bigint, parent_ref text, gate app_private.form_gate)
language sql stable as $$
  with gates as (
    select * from app_private.form_gates(definition)
  ), watched as materialized (
    select n.place, n.ref, n.parent_ref
    from app_private.form_nodes(definition) n
    where n.ref in (select app_private.watched_refs(definition))
  )
  select o.turn, g.parent_ref, (
    app_private.compile_condition(
      case when g.source is null then jsonb_build_object('not', g.condition) else g.condition end, fields),
    g.source, g.hides,
    array(select w.ref from watched w where g.hides @> w.place and w.parent_ref is not distinct from g.parent_ref)
  )::app_private.form_gate
  from unnest((
    select app_private.order_gates(array_agg(a.hides order by a.number), array_agg(a.reads order by a.number)) from gates a
  )) with ordinality o (number, turn)
  join gates g on g.number = o.number;
$$;

comment on function app_private.compile_gates is 'The gates of a form, numbered so that one pass settles what is hidden.';
