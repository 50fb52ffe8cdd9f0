create function app_private.follow_ups_report_layout(options jsonb) returns jsonb
language sql stable as $$ select jsonb_insert('{
  "position": 63, "chart": "bars",
  "title": {"en": "Follow-ups after an exit", "es": "Seguimientos después de una salida"},
  "about": [
    {"en": "The follow-ups that fell due in these days, and where those who answered were living.",
     "es": "Los seguimientos que tocaban en estos días, y dónde vivían quienes respondieron."},
    {"en": "Those who did not answer may be worse off, so read the two shares together.",
     "es": "Quienes no respondieron pueden estar peor, así que lee las dos proporciones juntas."},
    {"en": "Cancelled ones, such as for a guest who came back to a stay, are not among those due.",
     "es": "Los cancelados, como los de quien regresó a una estancia, no están entre los que tocaban."}],
  "columns": [
    {"key": "after_days", "unit": "text", "label": {"en": "Days after the exit", "es": "Días después de la salida"}},
    {"key": "due", "unit": "count", "label": {"en": "Due", "es": "Tocaban"}},
    {"key": "answered", "unit": "count", "label": {"en": "Answered", "es": "Respondidos"}},
    {"key": "stable", "unit": "count", "label": {"en": "Stably housed", "es": "Con vivienda estable"}},
    {"key": "answered_share", "unit": "share", "charted": true,
     "label": {"en": "Share answered", "es": "Proporción respondida"}},
    {"key": "stable_share", "unit": "share", "charted": true,
     "label": {"en": "Stably housed, of those who answered", "es": "Con vivienda estable, de quienes respondieron"}},
    {"key": "open", "unit": "count", "label": {"en": "Still open", "es": "Aún abiertos"}},
    {"key": "cancelled", "unit": "count", "label": {"en": "Cancelled", "es": "Cancelados"}}]}'::jsonb,
  '{about, -1}', app_private.about_stable_housing(), true);
$$;

create function app_private.follow_ups_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select to_jsonb(r) || jsonb_build_object('after_days', r.after_days::text,
    'answered_share', app_private.share_of(r.answered, r.due),
    'stable_share', app_private.share_of(r.stable, r.answered))
  from (
    select k.key as period, f.after_days, count(*) filter (where f.status <> 'cancelled') as due,
      count(*) filter (where f.status = 'answered') as answered,
      count(*) filter (where f.lives_in = any (app_private.stable_destinations())) as stable,
      count(*) filter (where f.status in ('scheduled', 'open')) as open,
      count(*) filter (where f.status = 'cancelled') as cancelled
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id
    join app_public.exit_follow_ups f on f.stay_id = s.id, app_private.period_of(f.due_on, range) k
    where f.due_on <= (now() at time zone range.time_zone)::date
    group by k.key, f.after_days) r
  order by r.after_days;
$$;
