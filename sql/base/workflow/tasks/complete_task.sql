create function app_public.complete_task(task_id uuid, reason text default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id, app_private.require_staff());
begin
  if not app_private.require_clear(app_private.task_obstacle(v_task, 'complete_task')) then
    return v_task;
  end if;
  perform app_private.before_staff_completion(v_task, reason);
  return app_private.transition_task(task_id, 'task_completed', reason => reason);
end;
$$;

comment on function app_public.complete_task is
$$@resultFieldName task
@param reason A remark for the history.
Completes an open meeting, training or check, which opens the next task. A check is recorded as passed today. A booking
is recorded as held, or cancelled if it is for a later day. For staff.$$;
grant execute on function app_public.complete_task to hosthome_api;
