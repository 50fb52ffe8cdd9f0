-- The definition of the task that asks for a guardian's consent, if the guest's workflow has one, or else that of a
-- record that was merged with theirs.
create function app_private.consent_rule(guest_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_path_query_first(w.definition, '$.groups[*].tasks[*] ? (@.guardianConsent.type() == "object")')
    from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
    where e.person_id = guest_id and (e.purpose = 'merged' or e.id = (select app_private.main_enrollment_id(guest_id)))
      and w.definition @? '$.groups[*].tasks[*].guardianConsent'
    order by e.purpose = 'merged', e.created_at desc limit 1);
end;
$$;

-- A minor who lacks consent leaves a workflow that asks for it only for another that does.
create function app_private.keep_due_consent() returns trigger
language plpgsql volatile as $$
begin
  if exists (
    select from app_public.people p, app_public.workflows w
    where p.id = new.person_id and p.role = 'guest' and w.id = new.workflow_id
      and not w.definition @? '$.groups[*].tasks[*].guardianConsent' and app_private.birth_date_of(p) is not null
      and exists (
        select from app_private.guest_holds(p.id) h join app_private.guest_hold_reasons r using (reason)
        where r.exception = 'consent_excepted')
  ) then
    perform app_hidden.fail('CONFLICT',
      'Someone needs a guardian''s consent, and this version asks for none. Grant an exception, or leave them out.');
  end if;
  return new;
end;
$$;

-- Whether a guardian's address is that of anyone in the programme, or one that the guest or their host has given as
-- their own.
create function app_private.is_insiders_address(guest app_public.people, email text) returns boolean
language sql stable as $$
  with close (id) as (
    select guest.id union select guest.coordinator_id
    union select m.host_id from app_public.matches m where m.guest_id = guest.id
  )
  select exists (
      select from app_public.people p
      where p.provider_id = guest.provider_id
        and p.email in (is_insiders_address.email, app_private.mailbox(is_insiders_address.email)))
    or app_private.mailbox(email) in (
      select app_private.mailbox(a.email)
      from close c, lateral (
        select p.email::text from app_public.people p where p.id = c.id
        union all
        select m.email from app_public.merges m where m.person_id = c.id
        union all
        select r.answers ->> q.ref
        from app_public.form_responses r join app_private.form_questions q on q.form_id = r.form_id
        where r.person_id = c.id and r.respondent = 'participant' and q.field @> '{"prefill": {"person": "email"}}') a
      where a.email is not null);
$$;

-- Each guardian's latest answer, so that one's yes does not undo another's no.
create function app_private.guardian_answers(guest_id uuid, rule jsonb)
returns table (email text, answered_at timestamptz, says_yes boolean, is_signed boolean, is_current boolean)
language sql stable as $$
  select distinct on (app_private.mailbox(q.email)) q.email::text, q.answered_at,
    (app_private.whole_answers(r) -> (rule #>> '{guardianConsent, field}') = 'true') is true,
    q.taken_by_id is null and exists (select from app_public.signatures s where s.response_id = r.id), q.is_current
  from app_public.form_requests q
  join app_public.tasks t on t.id = q.task_id and t.form_code = rule ->> 'form'
  join app_public.form_responses r on r.request_id = q.id and r.submitted_at is not null
  where q.person_id = guest_id and q.answered_at is not null
  order by app_private.mailbox(q.email), q.answered_at desc;
$$;

-- Why a guest who needs consent does not have it on a day; null if they do. It reads what the guardian said, and not
-- the task's status, which a waiver or a "no" completes too. An exception lasts as long as a consent would.
create function app_private.consent_gap(guest app_public.people, rule jsonb, day date)
returns app_public.guest_hold_reason
language plpgsql stable as $$
declare
  v_zone text := (select o.time_zone from app_public.providers o where o.id = guest.provider_id);
  v_term interval := make_interval(months => coalesce((rule ->> 'validMonths')::integer, 1200));
begin
  return (
    with answers as materialized (select * from app_private.guardian_answers(guest.id, rule)),
    records as (select r.kind, r.created_at from app_public.safety_records r where r.person_id = guest.id),
    -- The latest of these sets aside all before it. A no or a withdrawal stands until that guardian answers again.
    turn as (
      select t.at, t.gap from (
        select r.created_at, 'consent_withdrawn' from records r
        where r.kind = 'consent_withdrawn' and exists (select from answers a where a.answered_at < r.created_at)
        union all
        select a.answered_at, 'consent_refused' from answers a where not a.says_yes
        union all
        select r.created_at, case when day > (r.created_at at time zone v_zone)::date + v_term then 'lapsed' end
        from records r where r.kind = 'consent_excepted'
        union all
        select '-infinity', 'consent_missing') t (at, gap)
      order by t.at desc limit 1
    ), yes as (
      select case
        when day > (a.answered_at at time zone v_zone)::date + v_term then 'consent_expired'
        when app_private.is_insiders_address(guest, a.email) then 'consent_doubtful'
        when not a.is_signed then 'consent_by_staff' end as gap
      from answers a, turn t where a.says_yes and a.is_current and a.answered_at > t.at
      order by a.answered_at desc
    )
    select case
      when t.gap is null or t.gap in ('consent_refused', 'consent_withdrawn') then t.gap
      when exists (select from yes y where y.gap is null) then null
      when exists (select from yes) then (select y.gap from yes y limit 1)
      when (select s.id is not null and app_private.whole_answers(s) ->> (rule #>> '{ask, email}') is null
        from app_private.latest_submission(guest.id, rule #>> '{ask, from}') s) then 'no_guardian'
      else 'consent_missing' end
    from turn t);
end;
$$;
