-- Two counts that differ by one person give that person away. So each period is counted once, as it closes,
-- and no later decision, reopening, erasure or change of setting alters it.

-- The applications that were approved, or whose enrollment was declined instead, by the provider's days.
create function app_private.decided_applications(provider app_public.providers)
returns table (
  form_code text, person_id uuid, task_id uuid, approved boolean, decided_at timestamptz, day date)
language sql stable as $$
  select t.form_code, t.person_id, t.id, t.status = 'complete', d.at, (d.at at time zone provider.time_zone)::date
  from app_public.tasks t left join app_public.enrollments e on e.id = t.enrollment_id,
    lateral (select coalesce(t.completed_at, case when e.status = 'declined' then e.ended_at end)) d (at)
  where t.provider_id = provider.id and t.form_code is not null and not t.waived and d.at is not null
    and exists (select from app_public.form_responses r where r.task_id = t.id and r.status = 'submitted');
$$;

-- Each person's last decision in a period. Staff know how long each one waited, so a true median would name someone
-- in the group. A wait is therefore the mean of the five or more that are nearest to it in length.
create function app_private.equity_sample(provider app_public.providers, form_code text, since date, until date)
returns table (response_id uuid, answers jsonb, approved boolean, waited double precision)
language sql stable as $$
  with decided as (
    select distinct on (a.person_id) (papers.latest).id, app_private.whole_answers(papers.latest) as answers,
      a.approved, date_part('epoch', a.decided_at - papers.first_at) as waited
    from app_private.decided_applications(provider) a, lateral (
      select (array_agg(r order by r.position desc))[1] as latest, min(r.submitted_at) as first_at
      from app_public.form_responses r where r.task_id = a.task_id and r.status = 'submitted') papers
    where a.form_code = equity_sample.form_code and a.day between since and until
    order by a.person_id, a.decided_at desc
  ), banded as (
    select d.*, ntile((select greatest(count(*) / 5, 1)::integer from decided)) over (order by d.waited) as band
    from decided d
  )
  select b.id, b.answers, b.approved, avg(b.waited) over (partition by b.band) from banded b;
$$;

create function app_private.count_equity_figures(provider app_public.providers, form_code text, since date, until date)
returns setof app_private.equity_figures
language sql stable as $$
  with sample as materialized (
    select * from app_private.equity_sample(provider, form_code, since, until)
  ), fields as materialized (
    select q.ref, q.field, array(select g.value from app_private.equity_groups(q.field) g) as known
    from (
      select distinct on (q.ref) q.ref, q.field
      from app_public.forms f join app_private.form_questions q on q.form_id = f.id
      where f.provider_id = provider.id and f.code = form_code and q.parent_ref is null
      order by q.ref, f.version desc
    ) q where q.field ->> 'type' in ('choice', 'yes_no')
  ), counted as (
    select f.ref, app_private.equity_group_of(s.answers -> f.ref, f.known) as value, count(*) as size,
      count(*) filter (where s.approved) as approved, array_agg(s.waited order by s.waited) as waits
    from fields f, sample s group by 1, 2
  ), cells as (
    select f.ref, g.position, g.value, coalesce(c.size, 0) as size, coalesce(c.approved, 0) as approved,
      coalesce(c.waits, '{}') as waits
    from fields f cross join app_private.equity_groups(f.field) g
    left join counted c on c.ref = f.ref and c.value = g.value
  ), safe as materialized (
    select c.ref, app_private.shown_groups(array_agg(c.value order by c.position),
      array_agg(c.size order by c.position), array_agg(c.approved order by c.position)) as groups
    from cells c group by c.ref
  ), shown as (
    select c.ref, c.value, c.approved, c.waits, c.value = any (s.groups) as is_shown
    from cells c join safe s on s.ref = c.ref
    union all
    select f.ref, '$total', count(*) filter (where s.approved), array_agg(s.waited order by s.waited), count(*) >= 5
    from fields f, sample s group by f.ref
  )
  select provider.id, form_code, s.ref, since, until, s.value,
    case when s.is_shown then s.approved end, case when s.is_shown then s.waits end
  from shown s;
$$;

create function app_private.open_equity_period(provider app_public.providers, form_code text) returns date
language sql stable as $$
  select coalesce(
    (select max(f.until) + 1 from app_private.equity_figures f
      where f.provider_id = provider.id and f.form_code = open_equity_period.form_code),
    (select date_trunc('quarter', min(a.day)::timestamp)::date from app_private.decided_applications(provider) a
      where a.form_code = open_equity_period.form_code));
$$;

-- A form's period runs on from the last one, to the end of the first quarter by which 20 people were decided in it.
-- It runs on further if, beside the report on an answer, it would single someone out.
create function app_private.close_equity_periods() returns void
language plpgsql volatile as $$
declare
  v record;
  v_since date;
  v_until date;
  v_sets app_private.counted_sets[];
begin
  perform pg_advisory_xact_lock(hashtext('hosthome.equity'));
  for v in
    select p as provider, a.form_code
    from app_public.providers p, app_private.decided_applications(p) a group by p.id, a.form_code
  loop
    v_since := app_private.open_equity_period(v.provider, v.form_code);
    loop
      select date_trunc('quarter', min(a.day)::timestamp) + interval '3 months' - interval '1 day' into v_until
      from app_private.decided_applications(v.provider) a where a.form_code = v.form_code and a.day >= v_since
      group by a.person_id order by min(a.day) offset 19 limit 1;
      while v_until < app_private.provider_today((v.provider).id) loop
        v_sets := array(
          select c from (
            select array_agg(s.response_id) as ids
            from app_private.equity_sample(v.provider, v.form_code, v_since, v_until) s group by s.approved
          ) outcome, app_private.sets_of(outcome.ids, true) c);
        exit when not app_private.singles_out(v_sets);
        v_until := v_until + 1 + interval '3 months' - interval '1 day';
      end loop;
      exit when v_until is null or v_until >= app_private.provider_today((v.provider).id);
      insert into app_private.counted_sets select * from unnest(v_sets);
      insert into app_private.equity_figures
      select * from app_private.count_equity_figures(v.provider, v.form_code, v_since, v_until);
      v_since := v_until + 1;
    end loop;
  end loop;
end;
$$;
