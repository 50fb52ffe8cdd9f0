create function app_private.returns_report_layout(options jsonb) returns jsonb
language sql stable as $$ select jsonb_insert('{
  "position": 62, "chart": "bars",
  "title": {"en": "Returns after an exit", "es": "Regresos después de una salida"},
  "about": [
    {"en": "Of the exits in these days, how many were followed by a new stay here within 6, 12 and 24 months.",
     "es": "De las salidas de estos días, tras cuántas hubo una nueva estancia aquí en 6, 12 y 24 meses."},
    {"en": "Each row counts only the exits that are that long ago. A move to another host is not a return.",
     "es": "Cada fila cuenta solo las salidas con esa antigüedad. Mudarse a otro hogar anfitrión no es un regreso."}],
  "columns": [
    {"key": "within", "unit": "text", "label": {"en": "Within", "es": "En un plazo de"}},
    {"key": "exits", "unit": "count", "label": {"en": "Exits that long ago", "es": "Salidas con esa antigüedad"}},
    {"key": "returned", "unit": "count", "label": {"en": "Returned", "es": "Regresaron"}},
    {"key": "share", "unit": "share", "charted": true,
     "label": {"en": "Share who returned", "es": "Proporción que regresó"}},
    {"key": "stable_exits", "unit": "count", "label": {"en": "To stable housing", "es": "A vivienda estable"}},
    {"key": "stable_returned", "unit": "count",
     "label": {"en": "Returned from stable housing", "es": "Regresaron de vivienda estable"}},
    {"key": "too_recent", "unit": "count",
     "label": {"en": "Too recent to tell", "es": "Demasiado recientes"}}]}'::jsonb,
  '{about, -1}', app_private.about_stable_housing(), true);
$$;

-- An exit that is too recent is left out even if the guest is back already: counting only those would raise the share.
create function app_private.returns_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  with exits as (
    select k.key, w.months, w.label, s.is_stable, d.last_day < (now() at time zone range.time_zone)::date as is_due,
      s.next_started_on <= d.last_day as is_back
    from app_private.stay_history() s, app_private.period_of(s.ended_on, range) k,
      (values (6, '{"en": "6 months", "es": "6 meses"}'::jsonb), (12, '{"en": "12 months", "es": "12 meses"}'),
        (24, '{"en": "24 months", "es": "24 meses"}')) w (months, label),
      lateral (select (s.ended_on + make_interval(months => w.months))::date) d (last_day)
    where s.is_exit
  )
  select to_jsonb(r) || jsonb_build_object('share', app_private.share_of(r.returned, r.exits)) from (
    select x.key as period, x.months, x.label as within, count(*) filter (where x.is_due) as exits,
      count(*) filter (where x.is_due and x.is_back) as returned,
      count(*) filter (where x.is_due and x.is_stable) as stable_exits,
      count(*) filter (where x.is_due and x.is_stable and x.is_back) as stable_returned,
      count(*) filter (where not x.is_due) as too_recent
    from exits x group by x.key, x.months, x.label) r
  order by r.months;
$$;
