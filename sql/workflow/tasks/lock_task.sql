-- Every change to an enrollment's tasks holds the enrollment's lock. The task is read after the
-- wait, so it shows what the earlier holder did. With a caller, it must be within their reach.
create function app_private.lock_task(task_id uuid, caller app_public.people default null) returns app_public.tasks
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  perform from app_public.enrollments e join app_public.tasks t on t.enrollment_id = e.id
  where t.id = task_id and (caller.id is null or app_private.can_reach(caller, t.provider_id, t.person_id))
    and (t.match_id is null or t.kind = 'form' or app_private.lock_matching(t.provider_id))
    -- Filling in a form for the first time, before any match, is the busy case, and is spared the look-up.
    and (caller.id is null
      or (caller.id = t.person_id and t.kind = 'form' and t.match_id is null and t.status <> 'more_information_needed')
      or app_private.lock_matching_of(t.provider_id, t.person_id))
  for no key update of e;
  if found then
    select * into v_task from app_public.tasks where id = task_id;
  end if;
  if v_task.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such task.');
  end if;
  return v_task;
end;
$$;

-- For what only the task's own person may do.
create function app_private.lock_own_task(task_id uuid, kinds app_public.task_kind[]) returns app_public.tasks
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks := app_private.lock_task(task_id, v_caller);
begin
  if v_task.person_id <> v_caller.id then
    perform app_hidden.fail('FORBIDDEN', 'Only the person whose task it is can do this.');
  end if;
  perform app_private.require_kind(v_task, kinds);
  return v_task;
end;
$$;
