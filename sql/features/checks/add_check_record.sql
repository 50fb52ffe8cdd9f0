-- Under the enrollment's lock. It leaves the task's status alone.
create function app_private.add_check_record(
  task app_public.tasks, outcome app_public.check_outcome, checked_on date default null, expires_on date default null,
  evidence text default null, file_ids uuid[] default '{}', member_id uuid default null
) returns app_public.check_records
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_today date := app_private.provider_today(task.provider_id);
  v_record app_public.check_records := app_private.latest_check(task.id, member_id);
begin
  perform app_private.require_clear(app_private.member_check_obstacle(task, member_id, outcome));
  perform app_private.require_clear(app_private.failure_obstacle(task)) where outcome = 'passed';
  checked_on := coalesce(checked_on, v_today);
  if checked_on not between '1900-01-01' and v_today then
    perform app_hidden.fail('INVALID_INPUT', 'The date of a check must be between 1900 and today.');
  elsif outcome = 'failed' and expires_on is not null then
    perform app_hidden.fail('INVALID_INPUT', 'Only a check that passed can expire.');
  elsif expires_on not between checked_on and '9999-12-31' then
    perform app_hidden.fail('INVALID_INPUT', 'The expiry must be a date on or after that of the check.');
  elsif outcome = 'passed' and expires_on is null then
    expires_on := checked_on + (app_private.task_definition(task) ->> 'validMonths')::integer * interval '1 month';
  end if;

  -- A repeated call. A pass for an open task that all have passed is never one, since the first would have completed
  -- it. Nor is a pass after a move, or a failure after one that an admin has overturned.
  if (case when outcome = 'failed' then not app_private.is_failure_set_aside(v_record.id)
    else (task.status = 'complete' or not app_private.have_all_passed(task))
      and not app_private.has_moved_since(task, v_record.created_at) end)
    and (v_record.outcome, v_record.checked_on, v_record.expires_on, v_record.evidence)
      is not distinct from (outcome, checked_on, expires_on, evidence)
    and array(select a.file_id from app_hidden.check_files a where a.check_record_id = v_record.id order by 1)
      = array(select distinct unnest(file_ids) order by 1)
  then
    return v_record;
  end if;

  insert into app_public.check_records (
    provider_id, person_id, task_id, member_id, recorder_id, outcome, checked_on, expires_on, evidence)
  values (
    task.provider_id, task.person_id, task.id, member_id, app_hidden.caller_id(), outcome, checked_on, expires_on,
    evidence)
  returning * into v_record;
  perform app_private.attach_evidence(v_record, f.id) from (select distinct unnest(file_ids) order by 1) f (id);
  perform app_private.record_event('check_recorded', task.provider_id, task.person_id, task.enrollment_id, task.id,
    details => jsonb_build_object('expiresOn', expires_on, 'outcome', outcome)
      || jsonb_strip_nulls(jsonb_build_object('memberId', member_id)));
  return v_record;
end;
$$;
