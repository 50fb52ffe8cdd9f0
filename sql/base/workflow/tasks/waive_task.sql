-- Completes a task that was not done, whether it is open or still locked. A complete one is left as it is.
create function app_private.waive_task(task_id uuid, reason text) returns app_public.tasks
language plpgsql volatile as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id);
  v_reason text := app_private.required_text(reason, 'reason', 2000);
begin
  if not app_private.require_clear(app_private.task_obstacle(v_task, 'waive_task')) then
    return v_task;
  end if;
  return app_private.transition_task(task_id, 'task_waived', reason => v_reason);
end;
$$;

create function app_public.waive_task(task_id uuid, reason text) returns app_public.tasks
language sql volatile security definer set search_path = '' as $$
  select app_private.waive_task((app_private.lock_task(task_id, app_private.require_staff())).id, reason);
$$;

comment on function app_public.waive_task is
$$@resultFieldName task
@param reason Why the person need not do it, for the history. Only staff read it.
Lets a person skip an unfinished task, even a locked one. It becomes COMPLETE and `waived`; `reopenTask` undoes that.
A host whose check or application is waived is not offered until an admin calls `grantException`. For staff.$$;
grant execute on function app_public.waive_task to hosthome_api;
