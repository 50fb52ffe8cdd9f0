-- What decides a field's own value: its calculation, or the answers that narrow its choices.
create function app_private.value_source(field jsonb) returns jsonb
language sql immutable as $$
  select case
    when field ->> 'type' = 'calculated' then field -> 'calculate'
    when field ->> 'type' = 'choice' and field -> 'narrowBy' is not null
      then jsonb_build_object('narrowBy', field -> 'narrowBy')
  end;
$$;

create function app_private.form_conditions(definition jsonb)
returns table (path text, parent_ref text, condition jsonb, source_of jsonb)
language sql immutable as $$
  with nodes as (select * from app_private.form_nodes(definition))
  select n.path || '.' || k.key, n.parent_ref, n.node -> k.key, null::jsonb
  from nodes n, unnest(array['visibleIf', 'required', 'editableIf', 'validIf']) k (key)
  where n.node -> k.key is not null
    and (k.key = 'visibleIf' or n.level <> 'section')
    and (k.key <> 'required' or jsonb_typeof(n.node -> k.key) = 'object')
  union all
  select n.path || case n.node ->> 'type' when 'calculated' then '.calculate' else '' end, n.parent_ref,
    app_private.value_source(n.node), n.node
  from nodes n
  where app_private.value_source(n.node) is not null
  union all
  select n.path || '.jumps[' || j.index || '].if', n.parent_ref, j.item -> 'if', null
  from nodes n, app_private.json_items(n.node -> 'jumps') j
  where j.item -> 'if' is not null
  union all
  select 'rules[' || r.index || '].if', n.parent_ref, r.item -> 'if', null
  from app_private.json_items(definition -> 'rules') r
  left join (select distinct on (ref) ref, parent_ref from nodes order by ref, place) n on n.ref = r.item ->> 'field'
  where r.item -> 'if' is not null
  union all
  select k.key || '[' || a.index || '].if', null, a.item -> 'if', null
  from unnest('{alerts, screenOut}'::text[]) k (key), app_private.json_items(definition -> k.key) a
  where a.item -> 'if' is not null;
$$;

comment on function app_private.form_conditions is
  'Every condition of a form, with the repeat in whose rows it is evaluated, if any. Each value_source is among them,
with its field as source_of.';

-- The refs whose values the evaluation reads or sets.
create function app_private.watched_refs(definition jsonb) returns setof text
language sql stable as $$
  select r.ref
  from app_private.form_conditions(definition) c, lateral (
    select app_private.condition_refs(c.condition)
    union all select c.source_of ->> 'ref' where c.source_of is not null
  ) r (ref);
$$;
