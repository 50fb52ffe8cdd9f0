-- The standing alerts about ages and guardians. Before a match, only the few guests who can have one are judged.
create function app_private.guest_alerts(provider_id uuid, at timestamptz, only_host_id uuid)
returns table (
  kind app_public.alert_kind, severity app_public.alert_severity, person_id uuid, cause text, match_id uuid,
  title jsonb, task_id uuid)
language sql stable as $$
  with provider as (
    select o.*, (at at time zone o.time_zone)::date as today from app_public.providers o
    where o.id = guest_alerts.provider_id
  ), live as (
    select m.id, m.guest_id, m.status = 'staying' as is_stay, m.met_at is not null or m.status >= 'confirmed' as has_met
    from app_public.matches m
    where m.provider_id = guest_alerts.provider_id and m.status <= 'staying' and m.guest_id is not null
      and (only_host_id is null or m.host_id = only_host_id)
  ), guests (id) as (
    select m.guest_id from live m
    union
    select c.person_id from (
      select d.person_id from provider o join app_public.personal_details d on d.provider_id = o.id
      where app_private.years_old(d.birth_date, o.today) < greatest(o.min_guest_age, 18)
        or app_private.years_old(d.birth_date, o.today) > o.max_guest_age
      union
      select r.person_id from app_public.safety_records r
      where r.provider_id = guest_alerts.provider_id and r.kind in ('birth_date_changed', 'consent_withdrawn')
    ) c
    join app_public.people p on p.id = c.person_id and p.role = 'guest' and p.status = 'active'
    join app_public.enrollments e on e.person_id = p.id and e.purpose = 'main' and e.ended_at is null
    where only_host_id is null
  )
  select 'guest_held'::app_public.alert_kind,
    case when m.is_stay and h.reason in ('consent_withdrawn', 'consent_refused') then 'urgent' else 'important' end
      ::app_public.alert_severity,
    g.id, concat_ws(' ', 'held', g.id, h.reason, case when m.is_stay then m.id end), case when m.is_stay then m.id end,
    r.texts, h.task_id
  from guests g
  left join live m on m.guest_id = g.id
  cross join app_private.guest_holds(g.id, (select today from provider)) h
  join app_private.guest_hold_reasons r on r.reason = h.reason
  where r.needs_admin or m.has_met or (m.id is not null and r.exception <> 'consent_excepted')
  union all
  select 'minor_matched', 'important', m.guest_id, 'minor ' || m.id, m.id, null, null
  from provider o, live m join app_public.people p on p.id = m.guest_id
  where case when app_private.years_old(app_private.birth_date_of(p), o.today) < 18
    then app_private.consent_rule(p.id) is null end;
$$;
