-- The guests in a stay whom nobody has reached for the provider's number of days. Resolving the alert by hand starts
-- the count again and changes its cause, so that it comes back if the guest is still not reached.
create function app_private.no_contact_alerts(provider_id uuid, at timestamptz, only_host_id uuid)
returns table (
  kind app_public.alert_kind, severity app_public.alert_severity, person_id uuid, cause text, match_id uuid,
  title jsonb, task_id uuid)
language sql stable as $$
  select 'no_contact'::app_public.alert_kind, 'important'::app_public.alert_severity, m.guest_id,
    concat_ws(' ', 'no contact', m.id, resolved.times), m.id, null::jsonb, null::uuid
  from app_public.providers o
  join app_public.matches m on m.provider_id = o.id and m.status = 'staying'
  join app_public.stays s on s.match_id = m.id
  cross join lateral (
    select max(n.occurred_at) from app_public.notes n where n.person_id = m.guest_id and n.reached) reached (last_at)
  cross join lateral (
    select count(*), max(a.resolved_at) from app_public.alerts a
    where a.match_id = m.id and a.kind = 'no_contact' and a.resolver_id is not null) resolved (times, last_at)
  where o.id = no_contact_alerts.provider_id and (only_host_id is null or m.host_id = only_host_id)
    and (at at time zone o.time_zone)::date - o.contact_days >= greatest(
      s.started_on,
      (greatest(o.contacts_watched_from, reached.last_at, resolved.last_at) at time zone o.time_zone)::date);
$$;

-- Clears or raises the alert as soon as a guest's contacts change, and not only in the worker's next round.
create function app_private.follow_contacts(person_id uuid) returns void
language plpgsql volatile as $$
declare
  v_match app_public.matches;
begin
  select * into v_match from app_public.matches m where m.guest_id = person_id and m.status = 'staying';
  if found then
    perform app_private.lock_matching(v_match.provider_id);
    perform app_private.keep_standing_alerts(v_match.provider_id, now(), v_match.host_id);
  end if;
end;
$$;
