create function app_private.do_waive_task(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  if exists (select from app_public.enrollments e
    where e.id = run.enrollment_id and action ->> 'task' = any (app_private.skipped_tasks(e))) then
    return format('The task %s does not apply.', action ->> 'task');
  end if;
  v_task := app_private.lock_task(
    (select t.id from app_public.tasks t where t.enrollment_id = run.enrollment_id and t.ref = action ->> 'task'));
  if v_task.status = 'complete' then
    return format('The task %s was already complete.', v_task.ref);
  end if;
  perform app_private.waive_task(v_task.id, app_private.run_reason(run, action));
  return format('Waived the task %s.', v_task.ref);
end;
$$;
