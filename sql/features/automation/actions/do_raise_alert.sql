-- A rule has one open alert for a person at a time.
create function app_private.do_raise_alert(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language plpgsql volatile as $$
declare
  v_cause text := concat_ws(' ', 'rule', run.person_id, run.rule, md5(action::text));
  v_severity app_public.alert_severity := coalesce(action ->> 'severity', 'important');
begin
  update app_public.alerts a set cleared_at = now()
  where a.provider_id = run.provider_id and a.cause = v_cause and a.cleared_at is null and a.resolved_at is not null;
  if not app_private.add_alert(
    'rule', v_severity, run.person_id, v_cause, (select t.match_id from app_public.tasks t where t.id = run.task_id),
    action -> 'title', run.task_id, restricted => run.restricted
  ) then
    return 'Its earlier alert is still open.';
  end if;
  perform app_private.announce_alerts(run.provider_id);
  return format('Raised an alert that is %s.', v_severity);
end;
$$;
