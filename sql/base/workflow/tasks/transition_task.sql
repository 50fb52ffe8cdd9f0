create function app_private.transition_obstacle(task app_public.tasks, event text) returns app_private.obstacle
language plpgsql stable as $$
begin
  return app_private.obstacle_if(
    not exists (
      select from app_private.task_transitions r
      where r.event = transition_obstacle.event and r.from_status = task.status),
    'INVALID_TRANSITION', format('A task that is %s does not allow %s.', upper(task.status::text), event));
end;
$$;

-- The one function that changes a task's status. `event` picks the row of task_transitions.
-- An opening task resumes where it was; otherwise `waiting_on` says whose turn it is if the task stays open.
-- Where `derived_turn` gives a turn, that holds, whatever is passed.
create function app_private.transition_task(
  task_id uuid, event text, waiting_on app_public.party default 'participant',
  reason text default null, details jsonb default '{}'
) returns app_public.tasks
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_before app_public.tasks := app_private.lock_task(task_id);
  v_task app_public.tasks;
  v_status app_public.task_status;
begin
  select r.to_status into v_status from app_private.task_transitions r
  where r.event = event and r.from_status = v_before.status
    and (r.event <> 'task_opened' or r.to_status = coalesce(v_before.resume_status, 'start'));
  if not found then
    perform app_private.require_clear(app_private.transition_obstacle(v_before, event));
  end if;

  update app_public.tasks t set
    status = v_status,
    waiting_on = case when v_status not in ('locked', 'complete')
      then coalesce(app_private.derived_turn(v_before), v_before.resume_waiting_on, waiting_on) end,
    resume_status = case when v_status = 'locked' then v_before.status end,
    resume_waiting_on = case when v_status = 'locked' then v_before.waiting_on end,
    opened_at = coalesce(t.opened_at, now()),
    completed_at = case when v_status = 'complete' then now() end,
    waived = event = 'task_waived',
    updated_at = now()
  where t.id = task_id
  returning * into v_task;
  perform app_private.refresh_task_group(v_task.task_group_id);
  perform app_private.record_event(
    event, v_task.provider_id, v_task.person_id, v_task.enrollment_id, task_id,
    v_before.status::text, v_status::text, reason, details);

  if 'complete' in (v_before.status, v_status) then
    perform app_private.settle_enrollment(v_task.enrollment_id);
    select * into v_task from app_public.tasks t where t.id = task_id;
  end if;
  perform app_private.on_task_changed(v_task, event);
  return v_task;
end;
$$;
