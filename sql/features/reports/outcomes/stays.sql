create function app_private.stays_report_layout(options jsonb) returns jsonb
language sql stable as $$ select jsonb_insert('{
  "position": 61, "chart": "columns",
  "title": {"en": "Length of stay and stable exits", "es": "Duración de la estancia y salidas estables"},
  "about": [
    {"en": "Exits from the programme, by the day that the guest left. A move to another host is not an exit.",
     "es": "Salidas del programa, según el día de la salida. Mudarse a otro hogar anfitrión no es una salida."},
    {"en": "The length is the nights with every host from entry to exit.",
     "es": "La duración son las noches en todos los hogares, desde la entrada hasta la salida."}],
  "columns": [
    {"key": "exits", "unit": "count", "label": {"en": "Exits", "es": "Salidas"}},
    {"key": "stable", "unit": "count", "label": {"en": "To stable housing", "es": "A vivienda estable"}},
    {"key": "unknown", "unit": "count", "label": {"en": "Destination not known", "es": "Destino desconocido"}},
    {"key": "stable_share", "unit": "share", "charted": true,
     "label": {"en": "Share of exits to stable housing", "es": "Proporción de salidas a vivienda estable"}},
    {"key": "median_nights", "unit": "days", "charted": true,
     "label": {"en": "Median length of stay", "es": "Mediana de la duración de la estancia"}},
    {"key": "mean_nights", "unit": "days", "label": {"en": "Average length", "es": "Duración promedio"}},
    {"key": "moves", "unit": "count",
     "label": {"en": "Moves to another host", "es": "Mudanzas a otro hogar"}}]}'::jsonb,
  '{about, -1}', app_private.about_stable_housing(), true);
$$;

create function app_private.stays_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select to_jsonb(r) from (
    select k.key as period, count(*) filter (where s.is_exit) as exits, count(*) filter (where s.is_stable) as stable,
      count(*) filter (where s.is_exit and s.destination = 'unknown') as unknown,
      app_private.share_of(count(*) filter (where s.is_stable), count(*) filter (where s.is_exit)) as stable_share,
      percentile_cont(0.5) within group (order by s.nights_since_entry) filter (where s.is_exit) as median_nights,
      round(avg(s.nights_since_entry) filter (where s.is_exit), 1) as mean_nights,
      count(*) filter (where not s.is_exit) as moves
    from app_private.stay_history() s, app_private.period_of(s.ended_on, range) k
    group by k.key) r;
$$;
