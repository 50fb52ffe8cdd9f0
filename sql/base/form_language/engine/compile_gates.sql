create function app_private.compile_gates(definition jsonb, fields jsonb)
returns table (number bigint, parent_ref text, gate app_private.form_gate)
language sql stable as $$
  with gates as (
    select * from app_private.form_gates(definition)
  ), watched as materialized (
    select n.place, n.ref, n.parent_ref
    from app_private.form_nodes(definition) n
    where n.ref in (select app_private.watched_refs(definition))
  ), ordered as (
    select g.*, o.turn
    from unnest((
      select app_private.order_gates(array_agg(a.hides order by a.number), array_agg(a.reads order by a.number))
      from gates a
    )) with ordinality o (number, turn)
    join gates g on g.number = o.number
  )
  select g.turn, g.parent_ref, (
    g.source, g.hides,
    array(select w.ref from watched w where g.hides @> w.place and w.parent_ref is not distinct from g.parent_ref),
    case when g.action = 'hide' then app_private.compile_condition(
      case when g.source is null then jsonb_build_object('not', g.condition) else g.condition end, fields) end,
    nullif(g.action, 'hide'),
    case when g.action <> 'hide' or g.parent_ref is not null then g.node ->> 'ref' end,
    case g.action
      when 'calculate' then app_private.compile_formula(case g.node ->> 'as'
        when 'money' then jsonb_build_object('round', jsonb_build_array(g.condition, 2)) else g.condition end, fields)
      when 'narrowBy' then app_private.compile_narrowing(g.node)
    end,
    null
  )::app_private.form_gate
  from ordered g
  union all
  -- A cell that is read from outside its row is settled in every row, at the turn of the last of its gates.
  select max(g.turn), null,
    (null, null, null, null, 'rows', g.node ->> 'ref', null, g.parent_ref)::app_private.form_gate
  from ordered g
  where g.parent_ref in (select app_private.repeats_read(definition))
    and g.node ->> 'ref' in (select w.ref from watched w)
  group by g.parent_ref, g.node ->> 'ref';
$$;

comment on function app_private.compile_gates is
  'The gates of a form, numbered so that one pass settles what is hidden and calculated.';

-- The repeats whose rows are read by anyRow, sumRows or the like.
create function app_private.repeats_read(definition jsonb) returns setof text
language sql stable as $$
  select distinct r #>> '{}'
  from app_private.form_conditions(definition) c, jsonb_path_query(c.condition, 'strict $.** ? (exists(@.of)).of') r;
$$;
