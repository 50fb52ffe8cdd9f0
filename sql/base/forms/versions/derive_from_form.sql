create function app_private.derive_from_form(form app_public.forms) returns void
language sql volatile as $$
  insert into app_private.form_plans (form_id, provider_id, plan, digest)
  values (form.id, form.provider_id, app_private.compile_form(form.definition), app_private.form_digest(form))
  on conflict (form_id, provider_id) do update set plan = excluded.plan, digest = excluded.digest;

  delete from app_private.form_questions where form_id = form.id;
  with fields as (select * from app_private.form_fields(form.definition))
  insert into app_private.form_questions
    (form_id, provider_id, position, section_ref, parent_ref, ref, type, restricted, identifying, shareable,
     report_only, field)
  select form.id, form.provider_id, f.position, f.section_ref, f.parent_ref, f.ref, f.type,
    m.restricted, m.identifying, m.shareable and not m.restricted, f.field @> '{"reportOnly": true}', f.field - 'fields'
  from fields f
  left join fields p on p.ref = f.parent_ref
  cross join lateral (select
    (f.field @> '{"restricted": true}' or p.field @> '{"restricted": true}') is true,
    (f.field @> '{"identifying": true}' or p.field @> '{"identifying": true}') is true,
    f.field @> '{"shareable": true}'
  ) m (restricted, identifying, shareable);

  select app_private.on_form_compiled(form);
$$;
