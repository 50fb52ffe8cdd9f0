create function app_private.form_conditions(definition jsonb)
returns table (path text, parent_ref text, condition jsonb)
language sql immutable as $$
  with nodes as (select * from app_private.form_nodes(definition))
  select n.path || '.' || k.key, n.parent_ref, n.node -> k.key
  from nodes n, unnest(array['visibleIf', 'required', 'editableIf']) k (key)
  where n.node -> k.key is not null
    and (k.key = 'visibleIf' or n.level <> 'section')
    and (k.key <> 'required' or jsonb_typeof(n.node -> k.key) = 'object')
  union all
  select n.path || '.jumps[' || j.index || '].if', n.parent_ref, j.item -> 'if'
  from nodes n, app_private.json_items(n.node -> 'jumps') j
  where j.item -> 'if' is not null
  union all
  select 'rules[' || r.index || '].if', n.parent_ref, r.item -> 'if'
  from app_private.json_items(definition -> 'rules') r
  left join (select distinct on (ref) ref, parent_ref from nodes order by ref, place) n on n.ref = r.item ->> 'field'
  where r.item -> 'if' is not null
  union all
  select 'alerts[' || a.index || '].if', null, a.item -> 'if'
  from app_private.json_items(definition -> 'alerts') a
  where a.item -> 'if' is not null;
$$;

comment on function app_private.form_conditions is
  'Every condition of a form, with the repeat in whose rows it is evaluated, if any.';

-- The refs that any condition of a form reads.
create function app_private.watched_refs(definition jsonb) returns setof text
language sql stable as $$
  select app_private.condition_refs(c.condition) from app_private.form_conditions(definition) c;
$$;
