create function app_private.approval_faults(task jsonb, place text) returns setof app_public.definition_fault
language sql stable as $$
  select place || '.if', 'An approval applies to everyone, so it cannot have a condition.'
  where task ->> 'kind' = 'approval' and task ? 'if';
$$;

create function app_private.unwaivable_obstacle(task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(task.kind = 'approval', 'INVALID_TRANSITION',
    'An approval cannot be waived. Someone who recorded none of the checks must give it.');
$$;

-- An approval that is still due leaves an enrollment only for another. The enrollment has its new workflow by now.
create function app_private.keep_due_approval(task app_public.tasks) returns void
language sql volatile as $$
  select app_hidden.fail('CONFLICT',
    'Someone has yet to be approved, and this version has no approval before matching. Add one, or leave them out.')
  from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
  where e.id = task.enrollment_id and task.kind = 'approval' and task.status <> 'complete' and task.match_id is null
    and (
      select t.task ->> 'kind' from app_private.workflow_tasks(w.definition) t
      where t.task ->> 'kind' in ('approval', 'match') order by t.position limit 1
    ) is distinct from 'approval';
$$;

-- An approval is of the file as it was. This asks for it again, or only for those after a task that changed.
create function app_private.reopen_approvals(person_id uuid, changed app_public.tasks default null) returns void
language plpgsql volatile as $$
declare
  v_approval app_public.tasks;
begin
  for v_approval in
    select t.* from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    where t.person_id = reopen_approvals.person_id and t.kind = 'approval' and t.status = 'complete'
      and e.status not in ('declined', 'withdrawn') and e.id = app_private.main_enrollment_id(t.person_id)
      and (changed.id is null or (t.enrollment_id = changed.enrollment_id and t.position > changed.position))
    order by t.position desc
  loop
    perform app_private.lock_matching(v_approval.provider_id) where changed.id is null;
    if (app_private.lock_task(v_approval.id)).status = 'complete' then
      perform app_private.transition_task(v_approval.id, 'task_reopened', 'staff');
    end if;
  end loop;
end;
$$;

-- It runs before the enrollment settles, so the task after the approval does not open in between.
create function app_private.follow_file_change() returns trigger
language plpgsql volatile as $$
begin
  if new.kind = 'people_merged' then
    perform app_private.reopen_approvals(new.person_id);
  else
    perform app_private.reopen_approvals(new.person_id, t) from app_public.tasks t where t.id = new.task_id;
  end if;
  return null;
end;
$$;

-- More outsiders may be asked than are needed, so a worrying answer can come after the approval.
create function app_private.follow_late_worry() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.reopen_approvals(new.person_id) from app_public.form_responses r
  where r.id = new.response_id and r.respondent = 'outsider';
  return null;
end;
$$;

-- The checks were made on a name. A new accent or middle name is the same one.
create function app_private.follow_new_name() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.reopen_approvals(new.id) where not app_private.is_same_name(new.name, old.name);
  return null;
end;
$$;
