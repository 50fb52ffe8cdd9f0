-- Staff could tell an answer for reports only from what else was asked, required or allowed. Takes a faultless form.
create function app_private.report_only_faults(definition jsonb) returns setof app_public.definition_fault
language plpgsql stable set jit = off as $$
begin
  if not definition @? '$.sections[*].fields[*] ? (@.reportOnly == true)' then
    return;
  end if;
  return query
  with fields as materialized (
    select n.*, n.node @> '{"reportOnly": true}' as marked
    from app_private.form_nodes(definition) n where n.level <> 'section'
  ), rules as (
    select r.place, array(select app_private.condition_refs(r.item -> 'if')) || (r.item ->> 'field') as refs
    from app_private.list_items(definition -> 'rules', 'rules') r
  ), ties (path, secret, open) as (
    select g.path, s.ref, o.ref
    from app_private.form_gates(definition) g
    join fields s on s.marked and g.reads @> s.place
    join fields o on not o.marked and g.hides @> o.place
    union all
    select o.path || '.' || k.key, s.ref, o.ref
    from fields o, unnest('{required, editableIf, validIf}'::text[]) k (key),
      app_private.condition_refs(o.node -> k.key) c (ref)
    join fields s on s.marked and s.ref = c.ref
    where not o.marked
    union all
    select r.place, s.ref, o.ref
    from rules r
    join fields s on s.marked and s.ref = any (r.refs)
    join fields o on not o.marked and o.ref = any (r.refs)
  )
  select t.path, format(
    '%s is for reports only, and staff could tell its answer from %s.', to_jsonb(min(t.secret)), to_jsonb(min(t.open)))
  from ties t group by t.path order by t.path collate "C";
end;
$$;

-- For a condition of a match rule or a workflow, over the given fields (ref → field definition).
create function app_private.report_only_read_faults(condition jsonb, fields jsonb, path text)
returns setof app_public.definition_fault
language sql stable as $$
  select p.part_path || '.field', format('%s is for reports only, so no rule can read it.', p.part -> 'field')
  from app_private.condition_parts(condition, path) p
  where fields -> (p.part ->> 'field') @> '{"reportOnly": true}';
$$;
