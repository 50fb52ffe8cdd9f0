create function app_public.task_time_report(range app_public.report_range default null)
returns app_public.task_time_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (k.key, p.role, t.ref,
      app_hidden.in_caller_language((array_agg(t.texts -> 'title' order by t.completed_at desc))[1]), count(*),
      app_private.duration_of(
        percentile_cont(0.5) within group (order by date_part('epoch', t.completed_at - t.opened_at))),
      app_private.duration_of(
        percentile_cont(0.9) within group (order by date_part('epoch', t.completed_at - t.opened_at)))
    )::app_public.task_time_row
    from app_private.counted_people() p
    join app_public.tasks t on t.person_id = p.id and t.status = 'complete' and not t.waived,
      app_private.period_at(t.completed_at, v_range) k
    group by k.key, p.role, t.ref
    order by (k.key).starts_on, p.role, t.ref = '$check-in', min(t.position), t.ref);
end;
$$;

comment on function app_public.task_time_report is
  E'@notNull\n'
  '@param range The days in which tasks were completed, and how to group them.\n'
  'The median and 90th-percentile time from a task''s first opening to its completion. Waived tasks do not count. '
  'For staff.';
grant execute on function app_public.task_time_report to hosthome_api;

create function app_private.task_times_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 20, "chart": "bars",
  "title": {"en": "Time taken by each task", "es": "Tiempo de cada tarea"},
  "about": [
    {"en": "Days from the first opening of a task to its completion, for tasks completed in the period.",
      "es": "Días desde que se abre una tarea hasta que se completa, para las completadas en el periodo."},
    {"en": "Pauses count, and waived tasks do not.", "es": "Las pausas cuentan, y las tareas dispensadas no."}],
  "columns": [
    {"key": "role", "unit": "text", "label": {"en": "Who", "es": "Quiénes"}},
    {"key": "task", "unit": "text", "label": {"en": "Task", "es": "Tarea"}},
    {"key": "completed", "unit": "count", "label": {"en": "Completed", "es": "Completadas"}},
    {"key": "median_days", "unit": "days", "charted": true, "label": {"en": "Median days", "es": "Mediana de días"}},
    {"key": "p90_days", "unit": "days", "charted": true, "label":
      {"en": "Days for 9 in 10", "es": "Días para 9 de cada 10"}}]
}'::jsonb;
$$;

create function app_private.task_times_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select jsonb_build_object('period', r.period, 'role', app_private.role_label(r.role), 'task', r.title,
    'ref', r.task, 'completed', r.completed,
    'median_days', (r.median).seconds / 86400, 'p90_days', (r.p90).seconds / 86400)
  from unnest(app_public.task_time_report(range)) r;
$$;
