create function app_private.time_to_bed_report_layout(options jsonb) returns jsonb
language sql stable as $$ select '{
  "position": 41, "chart": "columns",
  "title": {"en": "Time to a bed", "es": "Tiempo hasta tener cama"},
  "about": [
    {"en": "Days from first contact to the start of a guest''s first stay, by the day that the stay began.",
     "es": "Días desde el primer contacto hasta el inicio de la primera estancia, según el día en que empezó."},
    {"en": "First contact is the earliest referral, invitation or enrollment, in merged records too.",
     "es": "El primer contacto es la primera derivación, invitación o inscripción, también en registros fusionados."},
    {"en": "A stay that began before any contact on record is not measured. Those still waiting do not count.",
     "es": "No se mide una estancia anterior a todo contacto registrado. Quienes siguen esperando no cuentan."}],
  "columns": [
    {"key": "guests", "unit": "count",
     "label": {"en": "Guests housed for the first time", "es": "Huéspedes con su primera estancia"}},
    {"key": "median_days", "unit": "days", "charted": true,
     "label": {"en": "Median time to a bed", "es": "Mediana del tiempo hasta tener cama"}},
    {"key": "mean_days", "unit": "days", "label": {"en": "Average", "es": "Promedio"}},
    {"key": "p90_days", "unit": "days", "charted": true,
     "label": {"en": "Nine in ten within", "es": "Nueve de cada diez en"}},
    {"key": "not_measured", "unit": "count", "label": {"en": "Not measured", "es": "Sin medir"}}]}'::jsonb;
$$;

create function app_private.time_to_bed_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  with waits as materialized (
    select k.key, s.started_on - (app_private.first_contact_at(p) at time zone range.time_zone)::date as days
    from app_private.stay_history() s left join app_public.people p on p.id = s.guest_id,
      app_private.period_of(s.started_on, range) k
    where s.is_first
  )
  select to_jsonb(r) from (
    select w.key as period, count(*) as guests, count(*) - count(m.days) as not_measured,
      percentile_cont(0.5) within group (order by m.days) as median_days, round(avg(m.days), 1) as mean_days,
      round((percentile_cont(0.9) within group (order by m.days))::numeric, 1) as p90_days
    from waits w left join lateral (select w.days where w.days >= 0) m on true
    group by w.key) r;
$$;
