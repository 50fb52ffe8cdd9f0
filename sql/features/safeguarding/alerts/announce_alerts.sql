-- For the owner's functions, what the policy on alerts says.
create function app_private.may_see_alert(staff app_public.people, alert app_public.alerts) returns boolean
language sql stable as $$
  select app_hidden.is_staff(staff.role) and app_private.can_reach(staff, alert.provider_id, alert.person_id)
    and not app_private.is_veiled(staff, alert.counterpart_id)
    and (not alert.restricted or staff.role = 'admin'
      or exists (select from app_public.people p where p.id = alert.person_id and p.coordinator_id = staff.id));
$$;

create function app_hidden.is_for_admins(alert app_public.alerts) returns boolean
language sql immutable as $$
  select alert.severity = 'urgent' or alert.kind = 'guest_held';
$$;
grant execute on function app_hidden.is_for_admins to hosthome_api;

-- The coordinators of both sides. The admins too if it is for them, or if no such coordinator may see it.
create function app_private.alert_recipients(alert app_public.alerts) returns setof uuid
language sql stable as $$
  with staff as (
    select s.id, s.role, s.id in (
      select p.coordinator_id from app_public.people p
      where p.id in (alert.person_id, alert.counterpart_id)) as is_theirs
    from app_public.people s
    where s.provider_id = alert.provider_id and s.role in ('coordinator', 'admin') and s.status = 'active'
      and app_private.may_see_alert(s, alert)
  )
  select id from staff
  where is_theirs
    or (role = 'admin' and (app_hidden.is_for_admins(alert) or not exists (select from staff where is_theirs)));
$$;

create function app_private.announce_alert(alert app_public.alerts, at timestamptz) returns void
language plpgsql volatile as $$
begin
  -- Where a blind review hides the person from everyone who could act, safety comes first: the admins stop being blind.
  if alert.severity = 'urgent' and not exists (select from app_private.alert_recipients(alert)) then
    update app_private.veils v
    set known_to = v.known_to || array(
      select a.id from app_public.people a where a.provider_id = v.provider_id and a.role = 'admin')
    where v.person_id in (alert.person_id, alert.counterpart_id);
  end if;
  perform app_private.notify(r.id, case
      when alert.announced_at is not null then 'alert_unacknowledged'
      when alert.kind = 'concern' then 'concern_raised'
      when alert.severity = 'urgent' then 'urgent_alert'
      else 'alert' end,
    '/alerts/' || alert.id, by_mail => alert.severity <> 'routine')
  from app_private.alert_recipients(alert) r (id);
  -- A guest who has yet to move in may be about to go there, and hears of it once.
  perform app_private.notify_side(m, m.guest_id, 'match_on_hold')
  from app_public.matches m
  where m.id = alert.match_id and m.status < 'staying' and alert.kind = 'host_unfit' and alert.announced_at is null
    and not exists (
      select from app_public.alerts a
      where a.match_id = m.id and a.kind = 'host_unfit' and a.cleared_at is null and a.announced_at is not null);
  update app_public.alerts a set announced_at = at where a.id = alert.id;
end;
$$;

-- Sends the alerts that are new, and again those urgent ones that nobody has acknowledged for an hour.
-- The repeats are left to the worker, since a caller is not mailed about what their own call sends.
create function app_private.announce_alerts(provider_id uuid, at timestamptz default now()) returns void
language sql volatile as $$
  select app_private.announce_alert(due.alert, at)
  from (
    select a as alert from app_public.alerts a
    where a.provider_id = announce_alerts.provider_id and a.resolved_at is null and a.acknowledged_at is null
      and (a.announced_at is null or (
        a.severity = 'urgent' and a.announced_at <= at - interval '1 hour' and app_hidden.caller_id() is null))
    order by a.created_at
    for no key update skip locked
  ) due;
$$;
