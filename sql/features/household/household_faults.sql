-- What an `each` names that a form's definition lacks. A list that cannot be read would leave its people unchecked.
create function app_private.missing_member_fields(rule jsonb, form jsonb) returns table (path text, ref text, type text)
language sql stable as $$
  select k.list || '.' || k.key, rule #>> array[k.list, k.key], k.type
  from (values
    ('adults', 'repeat', 'repeat'), ('adults', 'name', 'short_text'), ('adults', 'email', 'email'),
    ('children', 'repeat', 'repeat'), ('children', 'name', 'short_text'), ('children', 'birthDate', 'date')
  ) k (list, key, type)
  where rule #>> array[k.list, k.key] is not null and not jsonb_path_exists(form,
    case k.key when 'repeat' then '$.sections[*].fields[*] ? (@.ref == $ref && @.type == $type)'
    else '$.sections[*].fields[*] ? (@.ref == $list).fields[*] ? (@.ref == $ref && @.type == $type'
      ' && !(exists(@.reportOnly ? (@ == true))))' end::jsonpath,
    jsonb_build_object('list', rule #> array[k.list, 'repeat'], 'ref', rule #> array[k.list, k.key], 'type', k.type));
$$;

create function app_private.each_faults(provider_id uuid, rule jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.shape_faults(
    rule, place, '{"from": "string!", "adults": "object!", "children": "object", "consent": "string!"}')
  union all
  select f.*
  from (values
    ('adults', '{"repeat": "string!", "name": "string!", "email": "string"}'::jsonb),
    ('children', '{"repeat": "string!", "name": "string!", "birthDate": "string!"}')
  ) k (list, keys), app_private.shape_faults(rule -> k.list, place || '.' || k.list, k.keys) f
  where jsonb_typeof(rule -> k.list) = 'object'
  union all
  select place || '.' || key, format('No form with the code "%s" is available. Publish it first.', rule ->> key)
  from unnest('{from, consent}'::text[]) key
  where rule ->> key is not null and (app_private.available_form(provider_id, rule ->> key)).id is null
  union all
  select place || '.consent', 'The consent form needs a signature that is always required.'
  from app_private.available_form(provider_id, rule ->> 'consent') f
  where not f.definition @? '$.sections[*] ? (!exists(@.visibleIf)).fields[*]
    ? (@.type == "signature" && @.required == true && !exists(@.visibleIf))'
  union all
  select place || '.consent', 'An outsider cannot upload a file, so their form cannot ask for one.'
  from app_private.available_form(provider_id, rule ->> 'consent') f where f.definition @? '$.**.type ? (@ == "file")'
  union all
  select place || '.' || m.path, format('The form has no %s question "%s" in that place.', m.type, m.ref)
  from app_private.available_form(provider_id, rule ->> 'from') f,
    app_private.missing_member_fields(rule, f.definition) m
  where f.id is not null;
$$;

create function app_private.household_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with checks as (select * from app_private.workflow_tasks(definition) t where t.task ->> 'kind' = 'check')
  select f.* from checks c, app_private.each_faults(provider_id, c.task -> 'each', c.place || '.each') f
  where jsonb_typeof(c.task -> 'each') = 'object'
  union all
  select c.place || '.each', 'All the checks of a workflow that have "each" must give it the same value.'
  from checks c where c.task -> 'each' <> jsonb_path_query_first(definition, '$.groups[*].tasks[*].each')
  union all
  select c.place || '.evidence', 'One form cannot be the evidence for each adult, so leave out "evidence" or "each".'
  from checks c where c.task ?& '{each, evidence}'
  union all
  select c.place || '.each.from', 'The host must fill in this form in an earlier task.'
  from checks c
  where c.task #>> '{each, from}' is not null and not exists (
    select from app_private.workflow_tasks(definition) t
    where t.position < c.position and t.task ->> 'form' = c.task #>> '{each, from}'
      and coalesce(t.task ->> 'respondent', 'participant') = 'participant')
  union all
  select c.place || '.' || key, 'Only a host''s workflow can check a home.'
  from checks c, unnest('{each, perAddress}'::text[]) key where c.task ? key and definition ->> 'role' <> 'host';
$$;

-- The `each` of the workflow that new hosts get, and of those that hosts are still on.
create function app_private.household_rules_in_use(provider_id uuid) returns setof jsonb
language sql stable as $$
  select distinct r.rule
  from app_public.workflows w, jsonb_path_query(w.definition, '$.groups[*].tasks[*].each') r (rule)
  where w.provider_id = household_rules_in_use.provider_id and (
    exists (select from app_public.enrollments e where e.workflow_id = w.id and e.ended_at is null)
    or not exists (
      select from app_public.workflows n
      where n.provider_id = w.provider_id and n.role = w.role and n.version > w.version));
$$;

create function app_private.broken_household_rules(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select distinct 'sections',
    format('The hosts'' workflow reads who lives in a home from the %s question "%s". Keep it.', m.type, m.ref)
  from app_private.household_rules_in_use(provider_id) r (rule), app_private.missing_member_fields(r.rule, definition) m
  where r.rule ->> 'from' = definition ->> 'code';
$$;

create function app_private.asks_consent_with(form app_public.forms) returns boolean
language sql stable as $$
  select exists (select from app_private.household_rules_in_use(form.provider_id) r where r ->> 'consent' = form.code);
$$;
