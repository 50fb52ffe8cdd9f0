-- Who must know of a task's transition. `task` is as it stands once the enrollment has settled.
create function app_private.announce_task(task app_public.tasks, event text) returns void
language plpgsql volatile as $$
begin
  if event in ('task_completed', 'task_waived') and task.person_id is distinct from app_hidden.caller_id() then
    -- One mail is enough: if it is now their turn, or they are done, that mail has been queued.
    perform app_private.notify_participant(task, event, by_mail => (
      select coalesce(bool_and(t.waiting_on <> 'participant'), false) from app_public.tasks t
      where t.enrollment_id = task.enrollment_id));
  elsif event not in ('task_opened', 'task_reopened', 'changes_requested') then
    return;
  elsif event = 'task_opened' and task.any_order and exists (
    -- Of the tasks that open together, each party hears of their first.
    select from app_public.tasks t
    where t.task_group_id = task.task_group_id and t.position < task.position and t.waiting_on = task.waiting_on
      and t.updated_at = task.updated_at and (t.status = task.status or task.status <> 'more_information_needed')
  ) then
    return;
  elsif task.waiting_on = 'participant' then
    perform app_private.notify_participant(
      task, case when task.status = 'more_information_needed' then 'more_information_needed' else 'your_turn' end);
  elsif task.waiting_on = 'staff' then
    perform app_private.notify_staff(p, 'staff_turn', task) from app_public.people p where p.id = task.person_id;
  end if;
end;
$$;

-- Resuming and reopening say nothing here, because the task that opens does.
create function app_private.announce_enrollment(enrollment app_public.enrollments, event text) returns void
language plpgsql volatile as $$
begin
  if enrollment.status <> 'active' then
    perform app_private.notify(enrollment.person_id, event, '/');
  end if;
  if enrollment.status = 'withdrawn' then
    perform app_private.notify_staff(p, 'person_withdrew') from app_public.people p where p.id = enrollment.person_id;
  end if;
end;
$$;
