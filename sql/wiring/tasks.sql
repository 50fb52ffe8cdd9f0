-- A person's enrollment is about to be locked. The locks that come before it are taken here.
create function app_private.before_enrollment_lock(provider_id uuid, person_id uuid) returns void
language plpgsql volatile as $$
begin
  perform app_private.lock_matching_of(provider_id, person_id);
end;
$$;

-- A task has made a transition, and its enrollment has settled.
create function app_private.on_task_changed(task app_public.tasks, event text) returns void
language plpgsql volatile as $$
begin
  perform app_private.announce_task(task, event);
  if task.respondent = 'outsider' and task.waiting_on is not null then
    perform app_private.follow_requests(task);
  elsif event = 'form_submitted' then
    perform app_private.follow_source_form(task);
  end if;
  if task.match_id is not null then
    perform app_private.follow_match_task(task, event);
  end if;
end;
$$;

-- A task's turn has passed to another party. Unlike its other changes, this leaves no event for a trigger to follow.
create function app_private.on_turn_passed(task app_public.tasks) returns void
language sql volatile as $$
  select app_private.refresh_case(task.person_id);
$$;

-- What later domains have against completing, waiving or reopening a task.
create function app_private.further_task_obstacle(task app_public.tasks, action app_public.staff_action)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    case when action = 'waive_task' then app_private.unwaivable_obstacle(task) end,
    app_private.led_by_match_obstacle(task, action),
    case when action = 'complete_task' then app_private.evidence_obstacle(task) end,
    app_private.renewal_obstacle(task, action),
    case when action <> 'reopen_task' then
      coalesce(app_private.failure_obstacle(task), app_private.adults_obstacle(task)) end);
$$;

create function app_private.on_task_reopened(task app_public.tasks) returns void
language sql volatile as $$
  select app_private.redraft(task);
$$;

-- A task is about to leave its enrollment.
create function app_private.before_task_retired(task app_public.tasks) returns void
language sql volatile as $$
  select app_private.keep_due_approval(task);
  select app_private.cancel_task_booking(task.id);
$$;

-- The refs of the workflow's tasks that do not apply to an enrollment now. Null if none has a condition.
create function app_private.skipped_tasks(enrollment app_public.enrollments) returns text[]
language sql stable as $$
  select app_private.unmet_conditions(enrollment);
$$;
