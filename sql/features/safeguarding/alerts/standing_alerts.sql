-- The alerts that follow from how matches and messages stand, whatever brought that about. `only_host_id` narrows them
-- to one host's.
create function app_private.standing_alerts(provider_id uuid, at timestamptz, only_host_id uuid)
returns table (
  kind app_public.alert_kind, severity app_public.alert_severity, person_id uuid, cause text, match_id uuid,
  title jsonb, task_id uuid)
language sql stable as $$
  with live as (
    select m.*, (at at time zone o.time_zone)::date as today
    from app_public.matches m join app_public.providers o on o.id = m.provider_id
    where m.provider_id = standing_alerts.provider_id and m.status <= 'staying'
      and (only_host_id is null or m.host_id = only_host_id)
  )
  select distinct 'host_unfit'::app_public.alert_kind,
    case when r.is_grave or (m.status = 'staying' and r.reason <> 'not_approved') then 'urgent' else 'important' end
      ::app_public.alert_severity,
    m.host_id, concat_ws(' ', 'unfit', m.id, r.reason), m.id,
    (select jsonb_object_agg(key, value || ': ' || (r.texts ->> key)) from jsonb_each_text(k.title)), null::uuid
  from live m
  join app_private.match_profiles p on p.provider_id = m.provider_id and p.person_id = m.host_id
  cross join lateral (
    select * from app_private.fitness(m.host_id, m.today)
    where p.unfit_reasons <> '{}' or p.checks_valid_until < m.today offset 0) f
  join app_private.unfit_reasons r on r.reason = f.reason
  join app_private.alert_kinds k on k.name = 'host_unfit'
  -- A concern from this very match has its own alert.
  where f.reason <> 'open_concern'
    or not exists (select from app_public.alerts a where a.match_id = m.id and a.holds_home and a.resolved_at is null)
  union all
  select 'stay_overdue', 'important', m.guest_id, 'overdue ' || m.id, m.id, null, null
  from live m join app_public.stays s on s.match_id = m.id
  where s.planned_end_on < m.today
  union all
  select 'stay_not_started', 'important', m.guest_id, 'not started ' || m.id, m.id, null, null
  from live m join app_public.agreements a on a.match_id = m.id
  where m.status = 'agreed' and a.starts_on < m.today
  union all
  select 'guest_locked_out', 'important', m.guest_id, 'locked out ' || m.id, m.id, null, null
  from live m join app_public.people g on g.id = m.guest_id
  where m.status = 'staying' and g.status <> 'active'
  union all
  select 'check_in_missed', case t.person_id when m.guest_id then 'important'
    else 'routine' end::app_public.alert_severity,
    t.person_id, concat_ws(' ', 'missed', t.id, s.next_check_in_on), m.id, null, t.id
  from live m
  join app_public.stays s on s.match_id = m.id
  join app_public.tasks t on t.match_id = m.id
  join app_public.enrollments e on e.id = t.enrollment_id and e.purpose = 'check_in' and e.ended_at is null
  where t.opened_at <= at - interval '3 days'
  union all
  select * from app_private.guest_alerts(provider_id, at, only_host_id)
  union all
  select * from app_private.further_standing_alerts(provider_id, at, only_host_id)
  union all
  select 'unreachable', 'important', u.person_id, u.cause, null, null, null
  from app_private.unreached_people(provider_id, at, only_host_id) u;
$$;

-- Raises the standing alerts that are new, and notes those whose cause has gone. That settles one,
-- unless it is about an unfit host: then someone must still say what was done for the guest.
create function app_private.keep_standing_alerts(provider_id uuid, at timestamptz, only_host_id uuid default null)
returns void
language sql volatile as $$
  with standing as materialized (select * from app_private.standing_alerts(provider_id, at, only_host_id)),
  cleared as (
    update app_public.alerts a
    set cleared_at = now(), resolved_at = coalesce(a.resolved_at, case when a.kind <> 'host_unfit' then now() end)
    from app_private.alert_kinds k
    where a.provider_id = keep_standing_alerts.provider_id and a.cleared_at is null
      and k.name = a.kind::text and k.is_standing
      and (only_host_id is null or only_host_id in (a.person_id, a.counterpart_id))
      and a.cause not in (select s.cause from standing s)
  )
  select app_private.add_alert(s.kind, s.severity, s.person_id, s.cause, s.match_id, s.title, s.task_id)
  from standing s;
$$;

-- Runs as the transaction commits, since a host may pass through states that mean nothing on the way.
-- The argument names the column that holds the host.
create function app_private.follow_matches_of_host() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.keep_standing_alerts(new.provider_id, now(), (to_jsonb(new) ->> tg_argv[0])::uuid);
  -- With no caller, as in an upgrade, the worker's next round sends them.
  perform app_private.announce_alerts(new.provider_id) where app_hidden.caller_id() is not null;
  return null;
end;
$$;

-- For the worker, every minute. `at` lets a test move time on.
create function app_private.tend_alerts(provider_id uuid, at timestamptz default now()) returns void
language sql volatile as $$
  select app_private.lock_matching(provider_id);
  select app_private.keep_standing_alerts(provider_id, at);
  select app_private.announce_alerts(provider_id, at);
$$;
