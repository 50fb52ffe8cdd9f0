-- The sheets of a form's responses: one for the form, then one for each repeat. A ref keeps its
-- column for good, as later versions only add theirs at the end. So `_typed_by` comes last, once staff have typed any.
create function app_private.response_sheets(provider_id uuid, form_code text) returns jsonb
language sql stable as $$
  with questions as (
    select q.*, row_number() over (order by f.version, q.position) as place
    from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = response_sheets.provider_id and f.code = form_code
      and f.status <> 'draft' and q.type <> 'statement'
      and not q.report_only
  ), columns as (
    select q.parent_ref, min(q.place) as place, p.position, jsonb_strip_nulls(jsonb_build_object(
      'header', concat_ws('.', q.ref, p.part), 'ref', q.ref, 'part', p.part, 'types', jsonb_agg(distinct q.type),
      'format', case when bool_and(app_private.answer_type(q.field) = 'date') then 'date' end)) as spec
    from questions q
    join unnest('{null,line1,line2,city,region,postalCode,country}'::text[]) with ordinality p (part, position)
      on (p.part is not null) = (q.type = 'address')
    group by q.parent_ref, q.ref, p.part, p.position
  ), sheets as (
    select s.repeat, min(c.place) as place,
      coalesce(jsonb_agg(c.spec order by c.place, c.position) filter (where c.spec is not null), '[]') as columns
    from (select null::text union select parent_ref from columns) s (repeat)
    left join columns c on c.parent_ref is not distinct from s.repeat
    group by s.repeat
  )
  select jsonb_agg(jsonb_build_object(
    'name', coalesce(s.repeat, form_code), 'repeat', s.repeat,
    'formIds', array(select f.id from app_public.forms f
      where f.provider_id = response_sheets.provider_id and f.code = form_code),
    'restrictedFormIds', array(select distinct q.form_id from questions q where q.restricted),
    'reportOnly', (
      select jsonb_object_agg(f.id, app_private.report_only_refs(f.id)) from app_public.forms f
      where f.provider_id = response_sheets.provider_id and f.code = form_code),
    'columns', case when s.repeat is null
      then '[{"header": "_response_id"}, {"header": "_person_id"}, {"header": "_name"}, {"header": "_email"},
        {"header": "_role"}, {"header": "_version"}, {"header": "_submitted_at", "format": "time"},
        {"header": "_latest"}, {"header": "_withheld"}]'
      else '[{"header": "_response_id"}, {"header": "_row"}]'
    end::jsonb || s.columns || case when s.repeat is null and exists (
      select from app_hidden.response_typists t
      join app_public.form_responses r on r.id = t.response_id join app_public.forms f on f.id = r.form_id
      where f.provider_id = response_sheets.provider_id and f.code = form_code and r.status = 'submitted'
    ) then '[{"header": "_typed_by"}]' else '[]' end::jsonb
  ) order by s.repeat is not null, s.place)
  from sheets s;
$$;
