-- Takes a task out of its enrollment. It stays with the person, with its responses and history.
create function app_private.retire_task(task app_public.tasks, details jsonb default '{}') returns void
language plpgsql volatile as $$
begin
  perform app_private.before_task_retired(task);
  if task.waiting_on is not null then
    perform app_private.transition_task(task.id, 'task_locked');
  end if;
  perform app_private.record_event(
    'task_retired', task.provider_id, task.person_id, task.enrollment_id, task.id, details => details);
  update app_public.tasks set enrollment_id = null, task_group_id = null where id = task.id;
end;
$$;
