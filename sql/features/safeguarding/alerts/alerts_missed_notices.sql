-- The unread notices that we tried to send a guest or host, with nothing getting through then or since. A text counts
-- only for someone who can sign in to read what it points to. Resolving the alert says that they were told.
create function app_private.missed_notices(person_id uuid) returns setof app_public.notifications
language sql stable as $$
  select n.* from app_public.notifications n
  where n.person_id = missed_notices.person_id and n.read_at is null
    and exists (
      select from app_public.deliveries d
      where d.request_id is null
        and d.person_id = n.person_id and d.status in ('failed', 'cancelled') and d.topic in (n.topic, 'new_message')
        and d.created_at >= n.created_at)
    and not exists (
      select from app_public.deliveries d
      where d.request_id is null
        and d.person_id = n.person_id and d.topic <> 'phone_code'
        and (d.status = 'pending' or (d.status = 'sent' and d.sent_at >= n.created_at))
        and (d.channel = 'mail' or app_private.has_sign_in(d.person_id)))
    and not exists (
      select from app_public.alerts a
      where a.person_id = n.person_id and a.kind = 'unreachable' and a.resolver_id is not null
        and a.resolved_at >= n.created_at);
$$;

-- One cause for each person. It changes when their alert is resolved, so that the next notice raises another.
-- What failed long ago raises no alert, but keeps one open.
create function app_private.unreached_people(provider_id uuid, at timestamptz, only_person_id uuid)
returns table (person_id uuid, cause text)
language sql stable as $$
  select p.id, concat_ws(' ', 'unreachable', p.id, a.resolved)
  from app_public.people p
  cross join lateral (
    select count(a.resolved_at) as resolved, count(*) > count(a.resolved_at) as is_open
    from app_public.alerts a where a.person_id = p.id and a.kind = 'unreachable') a
  where p.role in ('guest', 'host') and p.status = 'active' and p.id in (
      select d.person_id from app_public.deliveries d
      where d.provider_id = unreached_people.provider_id and d.status in ('failed', 'cancelled')
        and d.request_id is null and (only_person_id is null or d.person_id = only_person_id))
    and exists (
      select from app_private.missed_notices(p.id) n where a.is_open or n.created_at > at - interval '14 days');
$$;

create function app_public.alerts_missed_notices(alert app_public.alerts) returns setof app_public.notifications
language sql stable security definer set search_path = '' as $$
  select n.* from app_public.alerts a, app_hidden.caller() c, app_private.missed_notices(a.person_id) n
  where a.id = alert.id and a.kind = 'unreachable' and a.resolved_at is null and app_private.may_see_alert(c, a)
    and not app_private.is_veiled(c, n.about_id)
  order by n.created_at;
$$;

comment on function app_public.alerts_missed_notices is
  E'@behavior +list -connection\nFor an open UNREACHABLE alert: what the person has yet to hear, oldest first.';
grant execute on function app_public.alerts_missed_notices to hosthome_api;
