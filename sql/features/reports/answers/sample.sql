-- The caller reads no incident report that involves someone whom a blind review hides, so those are passed over.
create function app_private.countable_responses(provider_id uuid, form_code text)
returns table (id uuid, person_id uuid, submitted_at timestamptz, "position" integer)
language sql stable as $$
  select r.id, r.person_id, r.submitted_at, r.position
  from app_public.forms f join app_public.form_responses r on r.form_id = f.id
  where f.provider_id = countable_responses.provider_id and f.code = form_code and r.status = 'submitted'
    and r.task_id not in (select app_hidden.veiled_reports());
$$;

create function app_private.latest_responses(provider_id uuid, form_code text) returns table (id uuid, person_id uuid)
language sql stable as $$
  select distinct on (r.person_id) r.id, r.person_id from app_private.countable_responses(provider_id, form_code) r
  order by r.person_id, r.submitted_at desc, r.position desc, r.id;
$$;

-- Each person of a population once in each period, with the first day that they belonged and their latest submission.
-- The people are guests, unless only hosts are given the form. `submitted` takes whoever did, and their latest then.
create function app_private.answer_sample(
  provider_id uuid, form_code text, population text, range app_public.report_range
) returns table (period app_public.period_key, person_id uuid, joined_on date, response_id uuid)
language sql stable as $$
  with side as materialized (
    select coalesce(bool_and(p.role = 'host'), false) as is_host
    from app_public.tasks t join app_public.people p on p.id = t.person_id
    where t.provider_id = answer_sample.provider_id and t.form_code = answer_sample.form_code
  ), stays as (
    select s.*, m.guest_id, case when side.is_host then m.host_id else m.guest_id end as person_id
    from side, app_public.stays s join app_public.matches m on m.id = s.match_id
    where s.provider_id = answer_sample.provider_id
  ), days (person_id, day) as (
    select e.person_id, (e.created_at at time zone range.time_zone)::date
    from side, app_public.enrollments e join app_public.people p on p.id = e.person_id
    where population = 'applicants' and e.provider_id = answer_sample.provider_id and e.purpose = 'main'
      and (p.role = 'host') = side.is_host
    union all
    select s.person_id, s.started_on + night
    from stays s,
      generate_series(0, coalesce(s.ended_on, (now() at time zone range.time_zone)::date) - s.started_on - 1) night
    where population = 'housed' and s.started_on <= range.until and coalesce(s.ended_on, 'infinity') > range.since
    union all
    -- A guest who went straight on to another home has not left.
    select s.person_id, s.ended_on from stays s
    where population = 'left' and s.ended_on is not null and not exists (
      select from stays n where n.guest_id = s.guest_id and n.id <> s.id
        and n.started_on <= s.ended_on and coalesce(n.ended_on, 'infinity') > s.ended_on)
  )
  select k.key, d.person_id, min(k.day), r.id
  from days d cross join app_private.period_of(d.day, range) k
  left join app_private.latest_responses(provider_id, form_code) r on r.person_id = d.person_id
  group by k.key, d.person_id, r.id
  union all
  select k.key, r.person_id, min(k.day), (array_agg(r.id order by r.submitted_at desc, r.position desc, r.id))[1]
  from app_private.countable_responses(provider_id, form_code) r, app_private.period_at(r.submitted_at, range) k
  where population = 'submitted' group by k.key, r.person_id;
$$;

-- A submission's answer, or why it has none, with the choices of its own version.
create function app_private.answer_in(
  response_id uuid, question app_private.answer_question, out answer jsonb, out absence text, out known text[]
)
language plpgsql stable as $$
declare
  v_response app_public.form_responses := (select r from app_public.form_responses r where r.id = response_id);
  v_field jsonb;
  v_parent_ref text;
begin
  select q.field, q.parent_ref into v_field, v_parent_ref
  from app_private.form_questions q where q.form_id = v_response.form_id and q.ref = question.ref;
  absence := case when response_id is null then '$no_form' when v_field is null then '$not_in_form'
    when v_parent_ref is not null or app_private.answer_kind(v_field) is distinct from question.kind
      then '$other_type' end;
  if absence is not null then
    return;
  end if;
  answer := nullif(app_private.whole_answers(v_response) -> question.ref, 'null');
  absence := case when answer is not null then null
    -- One that is not displayed is never among the visible fields, so a blank one cannot be told from a hidden one.
    when v_field ->> 'type' = 'calculated' then '$no_value'
    when question.ref = any (app_public.form_responses_readable_visible_fields(v_response)) then '$unanswered'
    else '$hidden' end;
  known := case question.kind when 'yes_no' then '{true, false}'
    else array(select c.item ->> 'value' from app_private.json_items(v_field -> 'choices') c) end;
end;
$$;
