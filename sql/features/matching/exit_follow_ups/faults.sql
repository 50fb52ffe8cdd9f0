create function app_private.follow_up_faults(provider_id uuid, settings jsonb, incoming jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with form as (
    select f.fields, f.fields -> (settings ->> 'housingField') as housing
    from app_private.rule_fields(provider_id, settings ->> 'form', incoming) f (fields)
  ), days as (
    select d.place, d.item, row_number() over (partition by d.item order by d.position) as use
    from app_private.list_items(settings -> 'afterDays', 'followUps.afterDays') d
  )
  select 'followUps.afterDays', 'List from 1 to 12 numbers of days.' from days
  having count(*) not between 1 and 12 and jsonb_typeof(settings -> 'afterDays') = 'array'
  union all
  select d.place, 'Must be a whole number from 1 to 1095, and not repeated.' from days d
  where d.item::text !~ '^\d+$' or d.item not between '1' and '1095' or d.use > 1
  union all
  select 'followUps.housingField', format(
    'Name a choice field that takes one answer, is neither restricted nor for reports only, and has only these '
    'values: %s.', array_to_string(enum_range(null::app_public.exit_destination), ', '))
  from form f
  where f.fields is not null and settings ? 'housingField' and (
    f.housing ->> 'type' = 'choice'
    and not f.housing @> any (
      array['{"multiple": true}', '{"restricted": true}', '{"reportOnly": true}']::jsonb[])
    and jsonb_path_query_array(f.housing, '$.choices[*].value')
      <@ to_jsonb(enum_range(null::app_public.exit_destination))) is not true
  union all
  select 'followUps.askAgainField', format('The form has no yes_no field %s.', settings -> 'askAgainField')
  from form f
  where f.fields is not null and settings ? 'askAgainField'
    and f.fields -> (settings ->> 'askAgainField') ->> 'type' is distinct from 'yes_no'
  union all
  select 'followUps.askAgainField', 'This is for reports only, and staff could tell its answer from what follows.'
  from form f where f.fields -> (settings ->> 'askAgainField') @> '{"reportOnly": true}';
$$;
