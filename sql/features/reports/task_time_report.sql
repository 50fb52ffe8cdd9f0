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
