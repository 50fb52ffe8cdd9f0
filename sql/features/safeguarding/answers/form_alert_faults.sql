create function app_private.form_alert_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  with alerts as (
    select a.*, row_number() over (partition by a.item -> 'ref' order by a.position) as use
    from app_private.list_items(definition -> 'alerts', 'alerts') a
  )
  select f.*
  from alerts a, app_private.shape_faults(a.item, a.place,
    '{"ref": "string!", "if": "any!", "title": "text!", "severity": "string", "holdsHome": "boolean"}') f
  union all
  select f.*
  from alerts a, app_private.one_of_faults(
    a.item -> 'severity', enum_range(null::app_public.alert_severity)::text[], a.place || '.severity') f
  union all
  select a.place || '.ref', format('The ref %s is used twice.', a.item -> 'ref')
  from alerts a where a.use > 1 and a.item -> 'ref' is not null
  union all
  select a.place || '.ref', 'A ref has 1 to 200 printable characters.'
  from alerts a where a.item ->> 'ref' !~ '^[^[:cntrl:]]{0,200}$'
  union all
  select p.part_path || '.field', format('%s is for reports only, so it cannot raise an alert.', p.part -> 'field')
  from alerts a, app_private.condition_parts(a.item -> 'if', a.place || '.if') p, app_private.form_fields(definition) f
  where f.ref = p.part ->> 'field' and f.field @> '{"reportOnly": true}';
$$;
