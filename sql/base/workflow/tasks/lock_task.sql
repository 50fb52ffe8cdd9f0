-- Every change to an enrollment's tasks holds the enrollment's lock. The task is read after the
-- wait, so it shows what the earlier holder did. With a caller, it must be within their reach.
create function app_private.lock_task(task_id uuid, caller app_public.people default null) returns app_public.tasks
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  select * into v_task from app_public.tasks where id = task_id;
  if v_task.enrollment_id is not null
    and (caller.id is null or app_private.can_reach(caller, v_task.provider_id, v_task.person_id))
  then
    if v_task.match_id is not null and v_task.kind <> 'form' then
      perform app_private.lock_matching(v_task.provider_id);
    -- Filling in a form for the first time, before any match, is the busy case, and is spared the look-up.
    elsif caller.id is not null and not (
      caller.id = v_task.person_id and v_task.kind = 'form' and v_task.match_id is null
        and v_task.status <> 'more_information_needed'
    ) then
      perform app_private.before_enrollment_lock(v_task.provider_id, v_task.person_id);
    end if;
    perform from app_public.enrollments where id = v_task.enrollment_id for no key update;
    select * into v_task from app_public.tasks where id = task_id;
    if found then
      return v_task;
    end if;
  end if;
  perform app_hidden.fail('NOT_FOUND', 'There is no such task.');
  return null;
end;
$$;
