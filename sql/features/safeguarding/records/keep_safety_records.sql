-- Copies to the host's record what must outlast the guest's: resolved concerns, unsafe answers and a safety exit.
create function app_private.keep_safety_records(match app_public.matches) returns void
language sql volatile as $$
  insert into app_public.safety_records
    (provider_id, person_id, guest_id, kind, source_id, actor_id, text, resolution, restricted, created_at)
  select match.provider_id, h.id, g.id, r.kind::app_public.safety_record_kind, r.source_id, r.actor_id, r.text,
    r.resolution,
    r.restricted, r.at
  from (
    select case c.person_id when match.guest_id then 'guest_concern' else 'host_concern' end, c.id, e.actor_id, c.text,
      e.reason, false, c.created_at
    from app_public.concerns c
    -- Release 0.1.0 named only the match in the event, so the time tells which concern it closed.
    left join lateral (
      select * from app_public.events e
      where e.person_id = c.person_id and e.kind = 'concern_resolved' and e.created_at >= c.resolved_at
        and coalesce(e.details ->> 'concernId', c.id::text) = c.id::text
      order by e.created_at limit 1) e on true
    where c.match_id = match.id and c.resolved_at is not null
    union all
    select 'unsafe_answer', a.id, a.resolver_id, app_hidden.localize(a.texts -> 'title', o.language, o.language),
      a.resolution, a.restricted, a.created_at
    from app_public.alerts a join app_public.providers o on o.id = a.provider_id
    where a.match_id = match.id and a.kind = 'answer' and a.holds_home and a.resolved_at is not null
    union all
    select 'safety_exit', s.id, e.actor_id, e.reason, a.resolution, false, coalesce(e.created_at, match.updated_at)
    from app_public.stays s
    join app_public.stay_exits x on x.stay_id = s.id and x.reason = 'safety'
    left join app_public.events e
      on e.person_id = match.host_id and e.kind = 'match_ended' and e.details ->> 'matchId' = match.id::text
    left join app_public.alerts a on a.match_id = match.id and a.kind = 'safety_exit'
    where s.match_id = match.id
  ) r (kind, source_id, actor_id, text, resolution, restricted, at)
  join app_public.people h on h.id = match.host_id and h.status <> 'erased'
  left join app_public.people g on g.id = match.guest_id and g.status <> 'erased'
  on conflict (source_id) do update set resolution = excluded.resolution
  where safety_records.resolution is null and excluded.resolution is not null;
$$;
