create function app_private.record_check_obstacle(
  task app_public.tasks, bad_input app_private.obstacle default null, member_id uuid default null
) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.kind_obstacle(task, '{check}'),
    bad_input,
    app_private.obstacle_if(task.waived and member_id is null, 'INVALID_TRANSITION',
      'This check was waived. Reopen it first.'),
    case when task.status = 'complete' then app_private.enrollment_status_obstacle(task, '{active, paused, completed}')
    else app_private.staff_step_obstacle(task) end);
$$;

create function app_public.record_check(
  task_id uuid, outcome app_public.check_outcome, checked_on date default null, expires_on date default null,
  evidence text default null, file_ids uuid[] default null, member_id uuid default null
) returns app_public.check_records
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(app_private.original_task_id(task_id), app_private.require_staff());
  v_record app_public.check_records;
begin
  task_id := v_task.id;
  perform app_private.require_clear(app_private.record_check_obstacle(v_task, coalesce(
    app_private.obstacle_if(outcome is null, 'INVALID_INPUT', 'The outcome is missing.'),
    app_private.obstacle_if(cardinality(file_ids) > 20, 'LIMIT_EXCEEDED', 'A check may have at most 20 files.')),
    member_id));

  v_record := app_private.add_check_record(
    v_task, outcome, checked_on, expires_on, app_private.clean_text(evidence, 'evidence'), file_ids, member_id);
  -- Read again: an action on the record may have changed the task.
  v_task := app_private.lock_task(task_id);
  if outcome = 'passed' and v_task.waiting_on is not null and app_private.have_all_passed(v_task) then
    perform app_private.transition_task(task_id, 'task_completed');
  elsif v_task.status = 'start' then
    perform app_private.transition_task(task_id, 'task_started', 'staff');
  end if;
  return v_record;
end;
$$;

comment on function app_public.record_check is
$$@resultFieldName checkRecord
@param outcome PASSED completes an open check; FAILED leaves it open, and stands until an admin calls `grantException`.
@param checked_on When it was done. The default is today.
@param expires_on Its last valid day. The default follows from the task's `validMonths`.
@param evidence What was seen, such as a report's number. Only staff read it.
@param file_ids Uploads of the caller's to keep as evidence. Only staff read them.
@param member_id Which of the task's `adults` it is of, if not its own person. The task completes when all have passed.
Records a check's result. On a complete check it is a renewal, and the task stays complete. Given a renewal's
task, it records on the check that is renewed. For staff.$$;
grant execute on function app_public.record_check to hosthome_api;
