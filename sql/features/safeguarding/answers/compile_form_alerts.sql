-- A built-in alert applies where its condition fits the form, unless the form has its own of that ref.
create function app_private.compile_form_alerts(form app_public.forms) returns void
language sql volatile as $$
  delete from app_private.form_alerts where form_id = form.id;

  with fields as materialized (
    select coalesce(jsonb_object_agg(f.ref, f.field), '{}') as by_ref
    from app_private.form_fields(form.definition) f
    where f.parent_ref is null and not f.field @> '{"reportOnly": true}'
  ), alerts as (
    select a.item, false as only_in_check_ins, 1 as rank from app_private.json_items(form.definition -> 'alerts') a
    union all
    select b.alert, b.only_in_check_ins, 2 from app_private.built_in_form_alerts b, fields
    where not exists (select from app_private.condition_faults(b.alert -> 'if', fields.by_ref, ''))
  )
  insert into app_private.form_alerts
  select distinct on (a.item ->> 'ref') form.id, form.provider_id, a.item ->> 'ref',
    app_private.compile_condition(a.item -> 'if', fields.by_ref),
    array(select app_private.condition_refs(a.item -> 'if')),
    coalesce(a.item ->> 'severity', 'urgent')::app_public.alert_severity, a.item -> 'title',
    a.item @> '{"holdsHome": true}', a.only_in_check_ins
  from alerts a, fields
  order by a.item ->> 'ref', a.rank;
$$;
