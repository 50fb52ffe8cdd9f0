-- What an earlier release stored gets the alerts and records that it would get today. The worker sends them.
select app_private.alert_concern(c) from app_public.concerns c where c.resolved_at is null;

select app_private.alert_safety_exit(s)
from app_public.homes h
join app_public.matches m on m.host_id = h.person_id
join app_public.stays s on s.match_id = m.id
join app_public.stay_exits x on x.stay_id = s.id and x.reason = 'safety'
where h.paused_for_safety and not exists (select from app_public.safety_records r where r.source_id = s.id);

-- Each person's latest answers, if they are from a stay under way, or recent and from someone still waiting for a
-- match.
select app_private.add_form_alerts(latest.response)
from (
  select distinct on (r.person_id, t.form_code) r as response
  from app_public.form_responses r
  join app_public.tasks t on t.id = r.task_id
  join app_public.enrollments e on e.id = t.enrollment_id
  left join app_public.matches m on m.id = t.match_id
  where r.status = 'submitted' and r.form_id in (select a.form_id from app_private.form_alerts a)
    and (m.status = 'staying' or (
      e.status = 'active' and r.submitted_at > now() - interval '30 days'
        and not app_private.has_live_match(r.person_id)))
  order by r.person_id, t.form_code, r.submitted_at desc
) latest;

select app_private.keep_safety_records(m) from app_public.matches m
where m.status = 'ended' or m.id in (select c.match_id from app_public.concerns c);

select app_private.refresh_fitness(h.provider_id, h.person_id) from app_public.homes h;
