create function app_private.hosts_report_layout(options jsonb) returns jsonb
language sql stable as $$ select '{
  "position": 63, "chart": "columns",
  "title": {"en": "Hosts recruited, active and lost", "es": "Hogares captados, activos y perdidos"},
  "about": [
    {"en": "A host is recruited when they first enroll, and approved when they first come to matching.",
     "es": "Un hogar se capta cuando se inscribe por primera vez, y se aprueba cuando llega al emparejamiento."},
    {"en": "An approved host is lost when they withdraw or are declined, deactivated or erased, unless they came back.",
     "es": "Un hogar aprobado se pierde si se retira o se rechaza, desactiva o borra, salvo que haya vuelto."},
    {"en": "Active hosts are those approved and not lost on the last day, even if they have paused.",
     "es": "Los hogares activos son los aprobados y no perdidos el último día, aunque estén en pausa."}],
  "columns": [
    {"key": "recruited", "unit": "count", "charted": true,
     "label": {"en": "Hosts recruited", "es": "Hogares captados"}},
    {"key": "approved", "unit": "count", "label": {"en": "Hosts approved", "es": "Hogares aprobados"}},
    {"key": "active", "unit": "count", "charted": true, "label": {"en": "Active hosts", "es": "Hogares activos"}},
    {"key": "hosting", "unit": "count", "label": {"en": "Had a guest", "es": "Tuvieron huésped"}},
    {"key": "lost", "unit": "count", "charted": true,
     "label": {"en": "Hosts lost", "es": "Hogares perdidos"}}]}'::jsonb;
$$;

-- Approval is read from tasks, which outlast erasure. In a workflow without matching it is the workflow's end. A stay
-- that was entered afterwards shows that the host was approved by its first day.
create function app_private.host_careers(time_zone text)
returns table (recruited_on date, approved_on date, lost_on date)
language sql stable as $$
  with days as materialized (
    select (e.enrolled_at at time zone time_zone)::date as recruited_on,
      least(
        (least(e.completed_at, (
          select min(t.opened_at) from app_public.tasks t where t.person_id = p.id and t.kind = 'match'
        )) at time zone time_zone)::date,
        (select min(s.started_on) from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id
         where m.host_id = p.id)) as approved_on,
      (app_private.left_at(p) at time zone time_zone)::date as left_on
    from app_private.counted_people() p, lateral (
      select min(e.created_at), min(e.ended_at) filter (where e.purpose = 'main' and e.status = 'completed')
      from app_public.enrollments e where e.person_id = p.id) e (enrolled_at, completed_at)
    where p.role = 'host' and e.enrolled_at is not null
  )
  select least(d.recruited_on, d.approved_on), d.approved_on,
    case when d.approved_on is not null and d.left_on is not null then greatest(d.left_on, d.approved_on) end
  from days d;
$$;

create function app_private.hosts_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  with careers as materialized (select * from app_private.host_careers(range.time_zone)),
  hosting as materialized (
    select n.period, count(distinct m.host_id) as hosts
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id,
      app_private.nights_of(s, range) n
    group by n.period
  )
  select jsonb_build_object('period', k.key,
    'hosting', coalesce((select h.hosts from hosting h where h.period is not distinct from k.key), 0)) || to_jsonb(r)
  from app_private.report_periods(range, (select min(c.recruited_on) from careers c)) k, lateral (
    select count(*) filter (where c.recruited_on between k.since and k.until) as recruited,
      count(*) filter (where c.approved_on between k.since and k.until) as approved,
      count(*) filter (where c.approved_on <= k.until and (c.lost_on <= k.until) is not true) as active,
      count(*) filter (where c.lost_on between k.since and k.until) as lost
    from careers c) r;
$$;
