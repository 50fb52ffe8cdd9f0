create function app_public.clone_form(task_id uuid, comment text default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id, app_private.require_staff());
  v_top app_public.form_responses := app_private.top_response(task_id);
begin
  perform app_private.require_kind(v_task, '{form}');
  if v_top.id is null or (v_top.status = 'draft' and v_top.position = 1) then
    perform app_hidden.fail('INVALID_TRANSITION', 'Nothing has been submitted for this task.');
  elsif v_task.status = 'complete' then
    return app_public.reopen_task(task_id, comment);
  elsif v_top.status = 'draft' then
    return v_task;
  end if;

  perform app_private.require_enrollment_status(v_task.enrollment_id, '{active}');
  perform app_private.require_open(v_task);
  perform app_private.add_comment(v_task, comment, v_top.id);
  perform app_private.redraft(v_task);
  return app_private.transition_task(task_id, 'changes_requested', reason => comment);
end;
$$;

comment on function app_public.clone_form is
$$@resultFieldName task
@param comment What is needed. The task's person reads it.
Asks for a submitted form to be redone. The submission stays; a new draft goes on top, on the available version, prefilled by ref and with signatures cleared. For staff.$$;
grant execute on function app_public.clone_form to hosthome_api;
