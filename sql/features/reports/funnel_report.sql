create function app_public.funnel_report(range app_public.report_range default null) returns app_public.funnel_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (k.key, p.role, g.ref,
      app_hidden.in_caller_language((array_agg(g.texts -> 'title' order by e.created_at desc))[1]),
      count(*) filter (where exists (
        select from app_public.tasks t where t.task_group_id = g.id and t.opened_at is not null and not t.waived)
        or g.status = 'complete'),
      count(*) filter (where g.status = 'complete'))::app_public.funnel_row
    from app_private.counted_people() p
    join app_public.enrollments e on e.person_id = p.id and e.purpose = 'main'
    join app_public.task_groups g on g.enrollment_id = e.id,
      app_private.period_at(e.created_at, v_range) k
    group by k.key, p.role, g.ref
    order by (k.key).starts_on, p.role, min(g.position), g.ref);
end;
$$;

comment on function app_public.funnel_report is
$$@notNull
@param range The days in which enrollments began, and how to group them.
Of the enrollments begun in each period, how many have now reached and completed each stage. For staff.$$;
grant execute on function app_public.funnel_report to hosthome_api;

create function app_private.funnel_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 10, "chart": "bars",
  "title": {"en": "Funnel by stage", "es": "Embudo por etapa"},
  "about": [
    {"en": "Of the people who began in the period, how many have by now reached and completed each stage.",
      "es": "De quienes empezaron en el periodo, cuántos han llegado ya a cada etapa y cuántos la completaron."},
    {"en": "Someone who went back to matching counts at their present stage, so this does not say how many had a stay.",
      "es": "Quien volvió al emparejamiento cuenta en su etapa actual: esto no dice cuántos tuvieron una estancia."}],
  "columns": [
    {"key": "role", "unit": "text", "label": {"en": "Who", "es": "Quiénes"}},
    {"key": "stage", "unit": "text", "label": {"en": "Stage", "es": "Etapa"}},
    {"key": "reached", "unit": "count", "charted": true, "label": {"en": "Reached", "es": "Llegaron"}},
    {"key": "completed", "unit": "count", "charted": true, "label": {"en": "Completed", "es": "Completaron"}}]
}'::jsonb;
$$;

create function app_private.funnel_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select jsonb_build_object('period', r.period, 'role', app_private.role_label(r.role), 'stage', r.title,
    'ref', r.stage, 'reached', r.reached, 'completed', r.completed)
  from unnest(app_public.funnel_report(range)) r;
$$;
