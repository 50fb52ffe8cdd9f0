-- Each calculated field with each field that it reads. Takes any JSON.
create function app_private.calculation_sources(definition jsonb)
returns table (path text, field jsonb, source jsonb)
language sql stable as $$
  with nodes as (select * from app_private.form_nodes(definition) n where n.level <> 'section')
  select n.path, n.node, s.node
  from nodes n, app_private.condition_refs(n.node -> 'calculate') r (ref) join nodes s on s.ref = r.ref
  where n.node ->> 'type' = 'calculated' and n.ref is not null;
$$;

-- The definition with the privacy marks of each answer on whatever is calculated from it.
create function app_private.with_inherited_marks(definition jsonb) returns jsonb
language plpgsql stable as $$
begin
  if not definition @? 'lax $.sections.fields ? (@.type == "calculated" || @.fields.type == "calculated")' then
    return definition;
  end if;
  return app_private.patch_fields(definition, (
    with recursive sources as (select * from app_private.calculation_sources(definition)),
    marks (ref, mark) as (
      select s.field ->> 'ref', m.mark
      from sources s, lateral (values
        ('restricted', s.source @> '{"restricted": true}'), ('reportOnly', s.source @> '{"reportOnly": true}'),
        ('identifying', app_private.identifies(s.source))) m (mark, is_set)
      where m.is_set
      union
      select s.field ->> 'ref', m.mark from marks m join sources s on s.source ->> 'ref' = m.ref
    )
    -- Restricted answers have readers whom those for reports only do not.
    select jsonb_object_agg(p.ref, p.patch || case when p.patch ? 'reportOnly' or f.field @> '{"reportOnly": true}'
      then '{"restricted": null}' else '{}' end::jsonb)
    from (select m.ref, jsonb_object_agg(m.mark, true) as patch from marks m group by m.ref) p
    join app_private.form_fields(definition) f using (ref)));
end;
$$;

-- The faults of one field's value_source, as far as they need no sound form.
create function app_private.calculate_faults(field jsonb, fields jsonb, path text)
returns setof app_public.definition_fault
language plpgsql stable strict as $$
declare
  v_kind text := app_private.comparison_kind(field);
begin
  perform app_private.check_condition_size(app_private.value_source(field), path);
  if field ->> 'type' = 'calculated' and v_kind in ('number', 'text', 'date', 'time', 'boolean') then
    return query
    select * from unnest((app_private.check_value(field -> 'calculate', array[v_kind], fields, path, false)).faults);
  end if;
end;
$$;

-- What no mark can protect.
create function app_private.calculation_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select s.path || '.' || c.key, format(c.message, s.source -> 'ref')
  from app_private.calculation_sources(definition) s
  join app_private.field_types t on t.type = s.source ->> 'type',
  lateral (values
    ('calculate', t.secret, 'Staff may not read %s, so nothing can be calculated from it.'),
    ('shareable', s.field @> '{"shareable": true}' and not s.source @> '{"shareable": true}',
      'This is calculated from %s, which is not shareable.')
  ) c (key, broken, message)
  where c.broken;
$$;
