create function settings(provider_id uuid) returns jsonb
language sql stable as $$
  select (app_private.settings_of_extension('hmis', provider_id)).answers;
$$;

-- Each unbroken time that a guest spent in the project, which HMIS calls an enrollment. Spans that meet or overlap are
-- one, so a move from one host to the next is no exit. An episode has the id of its first span.
create function episodes(provider_id uuid)
returns table (id uuid, person_id uuid, entry_date date, exit_date date, created_at timestamptz, updated_at timestamptz)
language sql stable as $$
  with provider as (
    select o.time_zone as zone, ext_hmis.settings(o.id) ->> 'entry_event' = 'accepted' as from_acceptance
    from app_public.providers o where o.id = $1
  ), spans (id, person_id, first_day, last_day, created_at, updated_at) as (
    select m.id, m.guest_id,
      case when o.from_acceptance then least(s.started_on, (m.created_at at time zone o.zone)::date)
        else s.started_on end,
      coalesce(s.ended_on, 'infinity'),
      case when o.from_acceptance then m.created_at else coalesce((
        select min(v.created_at) from app_public.events v
        where v.person_id = m.guest_id and v.kind = 'match_staying' and v.details ->> 'matchId' = m.id::text
      ), m.created_at) end,
      m.updated_at
    from provider o, app_public.matches m left join app_public.stays s on s.match_id = m.id
    where m.provider_id = $1 and m.guest_id is not null and (s.id is not null or (o.from_acceptance and m.live))
    union all
    select e.id, e.person_id,
      (coalesce((
        select max(r.decided_at) from app_public.referrals r
        where r.person_id = e.person_id and r.status = 'accepted' and r.decided_at <= e.created_at + interval '1 minute'
          and not exists (
            select from app_public.enrollments earlier
            where earlier.person_id = e.person_id and earlier.ended_at between r.decided_at and e.created_at)
      ), e.created_at) at time zone o.zone)::date,
      coalesce((e.ended_at at time zone o.zone)::date, 'infinity'), e.created_at, coalesce(e.ended_at, e.created_at)
    from provider o, app_public.enrollments e join app_public.people p on p.id = e.person_id
    where o.from_acceptance and e.provider_id = $1 and e.purpose in ('main', 'merged') and p.role = 'guest'
  ), marked as (
    select s.*, (s.first_day <= max(s.last_day) over (
      partition by s.person_id order by s.first_day, s.created_at, s.id rows between unbounded preceding and 1 preceding
    )) is not true as is_first
    from spans s
  ), numbered as (
    select m.*,
      count(*) filter (where m.is_first) over (partition by m.person_id order by m.first_day, m.created_at, m.id) as n
    from marked m
  )
  select (array_agg(n.id) filter (where n.is_first))[1], n.person_id, min(n.first_day),
    nullif(max(n.last_day), 'infinity'), min(n.created_at), greatest(max(n.updated_at), max(n.created_at))
  from numbered n group by n.person_id, n.n;
$$;
