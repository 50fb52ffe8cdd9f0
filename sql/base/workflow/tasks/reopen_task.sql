create function app_public.reopen_task(task_id uuid, comment text default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id, app_private.require_staff());
begin
  if not app_private.require_clear(app_private.task_obstacle(v_task, 'reopen_task')) then
    return v_task;
  end if;
  v_task := app_private.transition_task(task_id, 'task_reopened', app_private.first_turn(v_task), comment);
  perform app_private.add_comment(v_task, comment);
  perform app_private.on_task_reopened(v_task);
  return v_task;
end;
$$;

comment on function app_public.reopen_task is
$$@resultFieldName task
@param comment What is needed. The task's person reads it.
Reopens a complete task. The task that was open is locked and later resumes where it was; a form gets a new, prefilled
draft. For staff.$$;
grant execute on function app_public.reopen_task to hosthome_api;
