create function app_private.give_approval(approval app_public.tasks, approver app_public.people) returns void
language plpgsql volatile as $$
declare
  v_person app_public.people := (select p from app_public.people p where p.id = approval.person_id);
begin
  perform app_private.transition_task(approval.id, 'task_completed');
  if approver.id in (select a.staff_id from app_private.vetting_acts(approval) a) then
    perform app_private.record_event(
      'approved_alone', approval.provider_id, approval.person_id, approval.enrollment_id, approval.id);
  -- Nothing can tell a new colleague from a second address of whoever did the checks, so people are told.
  elsif exists (
    select from app_public.events e
    where e.person_id = approver.id and e.kind = 'person_invited' and e.created_at > v_person.created_at
      and e.actor_id in (select a.staff_id from app_private.vetting_acts(approval) a)
  ) then
    perform app_private.record_event(
      'approved_by_newcomer', approval.provider_id, approval.person_id, approval.enrollment_id, approval.id);
    perform app_private.tell_admins_of(v_person, 'approved_by_newcomer');
  end if;
end;
$$;

create function app_private.send_back(approval app_public.tasks, redo_task_id uuid, comment text) returns void
language plpgsql volatile as $$
begin
  if not exists (
    select from app_public.tasks t
    where t.id = redo_task_id and t.enrollment_id = approval.enrollment_id and t.position < approval.position
  ) then
    perform app_hidden.fail('INVALID_INPUT', 'Choose the step of this file that must be done again.');
  end if;
  perform app_public.reopen_task(redo_task_id, comment);
end;
$$;

create function app_public.decide_approval(
  task_id uuid, decision app_public.approval_decision, file_version text, reason text default null,
  redo_task_id uuid default null, comment text default null
) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_task app_public.tasks;
begin
  perform app_private.refuse_api_token();
  perform app_private.lock_matching(v_caller.provider_id);
  v_task := app_private.lock_task(task_id, v_caller);
  perform app_private.require_clear(coalesce(app_private.kind_obstacle(v_task, '{approval}'),
    app_private.obstacle_if(decision is null, 'INVALID_INPUT', 'The decision is missing.')));
  -- A retry.
  if exists (
    select from app_public.events e
    where e.task_id = task_id and e.kind = 'approval_decided' and e.actor_id = v_caller.id
      and e.details = jsonb_build_object('decision', decision, 'fileVersion', file_version)
      and (decision <> 'approve' or v_task.status = 'complete')
  ) then
    return v_task;
  end if;
  perform app_private.require_clear(coalesce(
    app_private.approval_obstacle(v_task, v_caller, decision),
    app_private.obstacle_if(file_version is distinct from app_private.file_version(v_task),
      'CONFLICT', 'The file has changed since you opened it. Load the page again, and read what is new.')));
  if decision <> 'approve' then
    reason := app_private.required_text(reason, 'reason', 2000);
  end if;

  perform app_private.record_event('approval_decided', v_task.provider_id, v_task.person_id, v_task.enrollment_id,
    task_id, reason => reason, details => jsonb_build_object('decision', decision, 'fileVersion', file_version));
  case decision
    when 'approve' then perform app_private.give_approval(v_task, v_caller);
    when 'send_back' then perform app_private.send_back(v_task, redo_task_id, comment);
    else perform app_private.transition_enrollment(v_task.enrollment_id, 'enrollment_declined', reason);
  end case;
  perform app_private.notify(p.coordinator_id, 'approval_refused', '/approvals/' || p.id,
    jsonb_build_object('person', app_private.listed_name(p)), task_id)
  from app_public.people p where p.id = v_task.person_id and p.coordinator_id <> v_caller.id and decision <> 'approve';
  return (select t from app_public.tasks t where t.id = task_id);
end;
$$;

comment on function app_public.decide_approval is
$$@resultFieldName task
@param decision Whether to approve, send back or decline.
@param file_version The task's `fileVersion` from before the file was read. If the file has changed, it is a CONFLICT.
@param reason Why. Only staff read it. Required to send back or decline.
@param redo_task_id To send back: the earlier task to reopen.
@param comment To send back: what is needed, for the person to read.
Approves a file, sends it back or declines the enrollment. For the task's `approvers`, and not with an API token.$$;
grant execute on function app_public.decide_approval to hosthome_api;
