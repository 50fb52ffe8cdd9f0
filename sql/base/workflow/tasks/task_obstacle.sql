create function app_private.kind_obstacle(task app_public.tasks, kinds app_public.task_kind[])
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    task.kind <> all (kinds), 'INVALID_TRANSITION', format('This cannot be done to a %s task.', task.kind));
$$;

create function app_private.closed_obstacle(task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(task.status = 'locked', 'TASK_LOCKED', 'This task is not open.'),
    app_private.obstacle_if(task.status = 'complete', 'INVALID_TRANSITION', 'This task is already complete.'));
$$;

create function app_private.enrollment_status_obstacle(task app_public.tasks, statuses app_public.enrollment_status[])
returns app_private.obstacle
language plpgsql stable as $$
declare
  v_status app_public.enrollment_status := (
    select e.status from app_public.enrollments e where e.id = task.enrollment_id);
begin
  return app_private.obstacle_if(
    (v_status = any (statuses)) is not true, 'INVALID_TRANSITION', format('The enrollment is %s.', v_status));
end;
$$;

-- Staff decisions on an open task name the enrollment as the obstacle, which says more than "locked".
create function app_private.staff_step_obstacle(task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select coalesce(app_private.enrollment_status_obstacle(task, '{active}'), app_private.closed_obstacle(task));
$$;

create function app_private.task_obstacle(task app_public.tasks, action app_public.staff_action)
returns app_private.obstacle
language sql stable as $$
  select case action
    when 'complete_task' then coalesce(
      app_private.kind_obstacle(task, app_private.staff_completed_kinds()),
      app_private.done_if(task.status = 'complete'),
      app_private.staff_step_obstacle(task),
      app_private.further_task_obstacle(task, action))
    when 'waive_task' then coalesce(
      app_private.done_if(task.status = 'complete'),
      app_private.enrollment_status_obstacle(task, '{active, paused}'),
      app_private.further_task_obstacle(task, action))
    when 'reopen_task' then coalesce(
      app_private.done_if('more_information_needed' in (task.status, task.resume_status)),
      app_private.enrollment_status_obstacle(task, '{active, completed}'),
      app_private.further_task_obstacle(task, action),
      app_private.transition_obstacle(task, 'task_reopened'))
  end;
$$;
