-- The faults of a form's `screenOut`. Its conditions are checked with all others.
create function app_private.screen_out_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select f.*
  from app_private.list_items(definition -> 'screenOut', 'screenOut') s,
    app_private.shape_faults(s.item, s.place, '{"message": "text!"}' || case
      when s.item ->> 'belowAges' is not null then '{"belowAges": "string"}'
      when s.item ->> 'aboveAges' is not null then '{"aboveAges": "string"}'
      else '{"if": "any!"}' end::jsonb) f
  union all
  select s.place || '.' || k.key, 'Name a number question that is outside any repeat and not for reports only.'
  from app_private.list_items(definition -> 'screenOut', 'screenOut') s,
    unnest('{belowAges, aboveAges}'::text[]) k (key)
  where s.item ->> k.key is not null and not exists (
    select from app_private.form_fields(definition) f
    where f.ref = s.item ->> k.key and f.parent_ref is null and f.field ->> 'type' = 'number'
      and not f.field @> '{"reportOnly": true}')
  union all
  select p.part_path || '.field', format('%s is for reports only, so it cannot rule anyone out.', p.part -> 'field')
  from app_private.list_items(definition -> 'screenOut', 'screenOut') s,
    app_private.condition_parts(s.item -> 'if', s.place || '.if') p, app_private.form_fields(definition) f
  where f.ref = p.part ->> 'field' and f.field @> '{"reportOnly": true}';
$$;

-- Why a sound form cannot be a screening, or else a referral form.
create function app_private.public_form_faults(definition jsonb, is_screening boolean)
returns setof app_public.definition_fault
language sql stable as $$
  with fields as (
    select n.*, n.node #>> '{prefill, person}' as fact from app_private.form_nodes(definition) n
    where n.level <> 'section'
  )
  select f.path, format('%s asks for %s, which a public form cannot take.', to_jsonb(f.ref), t.what)
  from fields f
  join (values ('file', 'a file'), ('signature', 'a signature'), ('ssn', 'a social security number')) t (type, what)
    on t.type = f.node ->> 'type'
  union all
  select f.path, format('%s says who is referred, which all staff read, so it cannot be protected.', to_jsonb(f.ref))
  from fields f
  where not is_screening and f.fact in ('name', 'email')
    and (f.node @> '{"restricted": true}' or f.node @> '{"reportOnly": true}')
  union all
  select c.path, c.message
  from (values
    (is_screening and definition @? '$.alerts[*]', 'alerts',
      'A screening stores nothing and tells nobody, so it cannot have alerts.'),
    (not is_screening and definition @? '$.screenOut[*]', 'screenOut',
      'Staff decide on a referral, so its form cannot rule anyone out.'),
    (not is_screening and not exists (
        select from fields f where f.fact = 'name' and f.parent_ref is null and f.node ->> 'type' = 'short_text'),
      'sections', 'A referral form must ask for the name in a short text with "prefill: {person: name}".')
  ) c (broken, path, message)
  where c.broken;
$$;

-- The same for a new version of a form that the public page uses.
create function app_private.front_door_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select f.*
  from app_private.front_doors d, lateral (values (d.screening_form, true), (d.referral_form, false)) u (code, screens),
    app_private.public_form_faults(definition, u.screens) f
  where d.provider_id = front_door_faults.provider_id and u.code = definition ->> 'code';
$$;

create function app_private.front_door_uses_form(provider_id uuid, code text) returns boolean
language sql stable as $$
  select exists (
    select from app_private.front_doors d
    where d.provider_id = front_door_uses_form.provider_id and code in (d.screening_form, d.referral_form));
$$;
