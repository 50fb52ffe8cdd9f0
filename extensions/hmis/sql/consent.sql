-- A guest's submissions of a form, each with the day that it is about. An admin reads the file, so an answer that
-- they have marked for reports only is left out. The choice of what to share always counts.
create function submissions(person_id uuid, code text)
returns table (answers jsonb, submitted_at timestamptz, submitted_on date, day date)
language sql stable as $$
  select app_private.whole_answers(r) - array_remove(app_private.report_only_refs(r.form_id), 'sharing'),
    r.submitted_at, d.day, coalesce(a.day, d.day)
  from app_public.form_responses r
  join app_public.forms f on f.id = r.form_id
  join app_public.providers o on o.id = r.provider_id
  cross join lateral (select (r.submitted_at at time zone o.time_zone)::date) d (day)
  left join ext_hmis.asked_forms a on a.task_id = r.task_id
  where r.person_id = $1 and f.code = $2 and r.status = 'submitted'
    and (f.code = 'hmis-exit' or r.respondent = 'participant');
$$;

-- How a guest may be exported, with their latest entry form. Only 'named' gives an identity. Staff can share less than
-- the guest chose, and never more. A later form ends any decision but leaving out, which an admin made for their safety.
create function consent(person_id uuid, out state text, out answers jsonb, out changed_at timestamptz)
language sql stable as $$
  select
    case
      when p.status = 'erased' then 'erased'
      when s.answers ->> 'sharing' = 'none' then 'hidden'
      when d.kind in ('left_out', 'withdrawn') then d.kind
      when s.answers is null then 'unanswered'
      when s.answers ->> 'sharing' is distinct from 'named' then 'declined'
      when d.kind = 'confirmed'
        or greatest(pd.birth_date, (s.answers ->> 'birth_date')::date) + interval '18 years' <= s.submitted_on
        then 'named'
      else 'minor'
    end,
    s.answers, greatest(s.submitted_at, d.created_at)
  from app_public.people p
  left join app_public.personal_details pd on pd.person_id = p.id
  left join lateral (
    select * from ext_hmis.submissions(p.id, 'hmis-entry') order by submitted_at desc limit 1) s on true
  left join lateral (
    select * from ext_hmis.hmis_decisions d
    where d.person_id = p.id order by d.created_at desc limit 1
  ) d on d.kind = 'left_out' or d.created_at >= coalesce(s.submitted_at, '-infinity')
  where p.id = $1;
$$;

create function is_left_out(state text) returns boolean
language sql immutable as $$
  select state in ('erased', 'hidden', 'left_out');
$$;

-- The choices of each question in the forms as they are shipped.
create function codes() returns jsonb
language sql stable as $$
  select jsonb_object_agg(q.field ->> 'ref', jsonb_path_query_array(q.field, '$.choices[*].value'))
  from app_private.extension_forms('hmis') f (form),
    jsonb_path_query(f.form, 'strict $.** ? (exists (@.choices))') q (field);
$$;

-- An admin can edit the published forms. A choice of their own is no code of HUD's, so it counts as not collected.
create function coded(answers jsonb, codes jsonb) returns jsonb
language sql immutable as $$
  select coalesce(jsonb_object_agg(k.ref, a.value), '{}')
  from jsonb_each(answers) a, regexp_replace(a.key, '^member_', '') k (ref)
  where not codes ? a.key or codes -> a.key @> a.value;
$$;
