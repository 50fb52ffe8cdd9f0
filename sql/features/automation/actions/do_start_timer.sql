-- Starting a timer that is running starts it afresh.
create function app_private.do_start_timer(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language plpgsql volatile as $$
begin
  delete from app_private.timers t
  where t.enrollment_id = run.enrollment_id and t.trigger = 'timer' and t.name = action ->> 'timer';
  if exists (select from app_public.tasks t
    where t.enrollment_id = run.enrollment_id and t.ref = action ->> 'until' and t.status = 'complete') then
    return format('Not started: the task %s is complete.', action ->> 'until');
  end if;
  insert into app_private.timers (provider_id, enrollment_id, trigger, name, until_ref, started_at, due_at)
  values (
    run.provider_id, run.enrollment_id, 'timer', action ->> 'timer', action ->> 'until',
    happened_at, happened_at + app_private.read_duration(action ->> 'after'));
  return format('The timer %s is due in %s.', action ->> 'timer', action ->> 'after');
end;
$$;
