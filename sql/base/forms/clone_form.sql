create function app_private.clone_form_obstacle(task app_public.tasks, top app_public.form_responses)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.kind_obstacle(task, '{form}'),
    app_private.obstacle_if(top.id is null or (top.status = 'draft' and top.position = 1),
      'INVALID_TRANSITION', 'Nothing has been submitted for this task.'),
    app_private.done_if(task.status = 'complete' or top.status = 'draft'),
    app_private.staff_step_obstacle(task));
$$;

create function app_public.clone_form(task_id uuid, comment text default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id, app_private.require_staff());
  v_top app_public.form_responses := app_private.top_response(task_id);
begin
  -- A complete task is asked for again by reopening it.
  if not app_private.require_clear(app_private.clone_form_obstacle(v_task, v_top)) then
    return case when v_task.status = 'complete' then app_public.reopen_task(task_id, comment) else v_task end;
  end if;
  perform app_private.add_comment(v_task, comment, v_top.id);
  perform app_private.redraft(v_task);
  return app_private.transition_task(task_id, 'changes_requested', reason => comment);
end;
$$;

comment on function app_public.clone_form is
$$@resultFieldName task
@param comment What is needed. The task's person reads it.
Asks for a submitted form to be redone. The submission stays; a new draft goes on top, on the available version,
prefilled by ref and with signatures cleared. For staff.$$;
grant execute on function app_public.clone_form to hosthome_api;
