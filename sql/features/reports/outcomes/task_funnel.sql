create function app_private.task_funnel_report_layout(options jsonb) returns jsonb
language sql stable as $$ select '{
  "position": 15, "chart": "bars", "options": ["role"],
  "title": {"en": "Funnel by task", "es": "Embudo por tarea"},
  "about": [
    {"en": "Where the enrollments begun in these days stand now at each task, in every version of the workflow.",
     "es": "Cómo están hoy en cada tarea las inscripciones iniciadas en estos días, en toda versión del proceso."},
    {"en": "A task is waived by staff or by a rule, and skipped when it does not apply. Neither is completed.",
     "es": "El personal o una regla exime de una tarea, y se omite si no aplica. Ninguna cuenta como completada."},
    {"en": "Someone who withdrew or was declined has stopped at the tasks that they had open.",
     "es": "Quien se retiró o recibió un rechazo se detuvo en las tareas que tenía abiertas."}],
  "columns": [
    {"key": "role", "unit": "text", "label": {"en": "Role", "es": "Rol"}},
    {"key": "task", "unit": "text", "label": {"en": "Task", "es": "Tarea"}},
    {"key": "enrolled", "unit": "count", "label": {"en": "Enrollments", "es": "Inscripciones"}},
    {"key": "completed", "unit": "count", "charted": true, "label": {"en": "Completed", "es": "Completadas"}},
    {"key": "waived", "unit": "count", "label": {"en": "Waived", "es": "Eximidas"}},
    {"key": "skipped", "unit": "count", "label": {"en": "Skipped", "es": "Omitidas"}},
    {"key": "waiting", "unit": "count", "charted": true, "label": {"en": "Under way", "es": "En curso"}},
    {"key": "stopped", "unit": "count", "charted": true, "label": {"en": "Stopped here", "es": "Se detuvieron aquí"}},
    {"key": "not_reached", "unit": "count", "label": {"en": "Not reached", "es": "Sin llegar"}}]}'::jsonb;
$$;

-- A task that does not apply has no row, so the workflow's definition says which tasks there are.
create function app_private.task_funnel_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language plpgsql stable as $$
begin
  if options ->> 'role' not in ('guest', 'host') then
    perform app_hidden.fail('INVALID_INPUT', 'For the role, choose guest or host.');
  end if;
  return query
  with planned as materialized (
    select w.id as workflow_id, w.role, t.task ->> 'ref' as ref,
      first_value(t.task -> 'title') over newest as title, first_value(t.position) over newest as position,
      first_value(w.version) over newest as version
    from app_public.workflows w, app_private.workflow_tasks(w.definition) t
    where w.provider_id = (select app_hidden.staff_provider_id()) and (w.role::text <> options ->> 'role') is not true
    window newest as (partition by w.role, t.task ->> 'ref' order by w.version desc)
  ), standing as (
    select k.key, d.role, d.ref, d.title, d.position, d.version, case
      when t.waived then 'waived'
      when t.status = 'complete' then 'completed'
      when t.id is null then 'skipped'
      -- Going back to matching, as each host does after a stay, gives fresh tasks and does not undo the used ones.
      when exists (
        select from app_public.tasks used
        where used.person_id = e.person_id and used.ref = t.ref and used.enrollment_id is null
          and used.match_id is not null and not used.waived
          and used.completed_at between e.created_at and coalesce(e.ended_at, 'infinity')) then 'completed'
      when t.opened_at is null then 'not_reached'
      when e.status in ('declined', 'withdrawn') then 'stopped'
      else 'waiting' end as state
    from app_private.counted_people() p
    join app_public.enrollments e on e.person_id = p.id and e.purpose = 'main'
    join planned d on d.workflow_id = e.workflow_id
    left join app_public.tasks t on t.enrollment_id = e.id and t.ref = d.ref,
      app_private.period_at(e.created_at, range) k
  )
  select to_jsonb(r) from (
    select s.key as period, app_private.role_label(s.role) as role, s.ref, s.title as task, count(*) as enrolled,
      count(*) filter (where s.state = 'completed') as completed, count(*) filter (where s.state = 'waived') as waived,
      count(*) filter (where s.state = 'skipped') as skipped, count(*) filter (where s.state = 'waiting') as waiting,
      count(*) filter (where s.state = 'stopped') as stopped,
      count(*) filter (where s.state = 'not_reached') as not_reached
    from standing s group by s.key, s.role, s.ref, s.title, s.position, s.version
    order by s.role, s.position, s.version, s.ref) r;
end;
$$;
