-- `incoming` is a form about to be published: the rules are then checked against it.
create function app_private.rule_set_faults(provider_id uuid, definition jsonb, incoming jsonb default null)
returns setof app_public.definition_fault
language sql stable as $$
  with fields as materialized (
    select coalesce(app_private.rule_fields(provider_id, definition ->> 'guestForm', incoming), '{}') as guest,
      coalesce(app_private.rule_fields(provider_id, definition ->> 'hostForm', incoming), '{}') as host
  ), rules as (
    select r.*, row_number() over (partition by r.item ->> 'ref' order by r.position) as use
    from app_private.list_items(definition -> 'rules', 'rules') r
  )
  select *
  from app_private.shape_faults(definition, '', '{"$schema": "string", "guestForm": "string!", "hostForm": "string!",
    "rules": "array!", "agreement": "object!", "checkIns": "object", "holdHours": "integer", "capacityField": "string",
    "availableFromField": "string", "cards": "object", "followUps": "object"}')
  union all
  select f.* from fields, app_private.card_faults(definition -> 'cards', fields.guest, fields.host) f
  union all
  select f.* from (values
    ('agreement', '{"title": "text!", "terms": "text!"}'::jsonb),
    ('checkIns', '{"everyDays": "integer!", "guestForm": "string!", "hostForm": "string!"}'),
    ('followUps', '{"afterDays": "array!", "form": "string!", "housingField": "string!", "askAgainField": "string"}')
  ) s (key, keys), app_private.shape_faults(definition -> s.key, s.key, s.keys) f
  where jsonb_typeof(definition -> s.key) = 'object'
  union all
  select p.path, format('No form with the code "%s" is available. Publish it first.', c.code)
  from unnest('{guestForm, hostForm, checkIns.guestForm, checkIns.hostForm, followUps.form}'::text[]) p (path),
    lateral (select definition #>> string_to_array(p.path, '.')) c (code)
  where c.code is not null and (app_private.available_form(provider_id, c.code)).id is null
  union all
  select * from app_private.follow_up_faults(provider_id, definition -> 'followUps', incoming)
  union all
  select b.path, format('Must be from 1 to %s.', b.max)
  from (values ('holdHours', 720), ('checkIns.everyDays', 365)) b (path, max)
  where definition #> string_to_array(b.path, '.') not between '1' and to_jsonb(b.max)
  union all
  select k.key, format('The host form has no %s field %s.', k.type, definition -> k.key)
  from fields, (values ('capacityField', 'number'), ('availableFromField', 'date')) k (key, type)
  where definition ? k.key and app_private.answer_type(fields.host -> (definition ->> k.key)) is distinct from k.type
  union all
  select k.key, format('%s is for reports only, so no rule can read it.', definition -> k.key)
  from fields, unnest('{capacityField, availableFromField}'::text[]) k (key)
  where fields.host -> (definition ->> k.key) @> '{"reportOnly": true}'
  union all
  select r.place || '.ref', format('The ref %s is used twice.', r.item -> 'ref') from rules r
  where r.use > 1 and r.item ? 'ref'
  union all
  select f.* from fields, rules r, app_private.match_rule_faults(r.item, r.place, fields.guest, fields.host) f
  union all
  select 'rules', 'The rules may have at most 256 pairs of conditions in all.'
  from fields, rules r, app_private.rule_pairs(r.item, fields.guest, fields.host) having count(*) > 256;
$$;

create function app_private.match_rules_use_form(provider_id uuid, code text) returns boolean
language sql stable as $$
  select (code in (s ->> 'guestForm', s ->> 'hostForm', s #>> '{checkIns, guestForm}', s #>> '{checkIns, hostForm}',
    s #>> '{followUps, form}')) is true
  from app_private.match_settings(provider_id) s;
$$;

-- What a new version of a form would break.
create function app_private.broken_match_rules(provider_id uuid, form jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select '', format('This would break the match rules at %s: %s', f.path, f.message)
  from app_private.rule_set_faults(provider_id, app_private.match_settings(provider_id), form) f
  where app_private.match_rules_use_form(provider_id, form ->> 'code');
$$;
