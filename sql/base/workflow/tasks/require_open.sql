create function app_private.require_kind(task app_public.tasks, kinds app_public.task_kind[]) returns void
language plpgsql volatile as $$
begin
  if task.kind <> all (kinds) then
    perform app_hidden.fail('INVALID_TRANSITION', format('This cannot be done to a %s task.', task.kind));
  end if;
end;
$$;

create function app_private.require_open(task app_public.tasks) returns void
language plpgsql volatile as $$
begin
  if task.status = 'locked' then
    perform app_hidden.fail('TASK_LOCKED', 'This task is not open.');
  elsif task.status = 'complete' then
    perform app_hidden.fail('INVALID_TRANSITION', 'This task is already complete.');
  end if;
end;
$$;

-- Staff decisions name the enrollment as the obstacle, which says more than "locked".
create function app_private.require_enrollment_status(enrollment_id uuid, statuses app_public.enrollment_status[])
returns void
language plpgsql volatile as $$
declare
  v_status app_public.enrollment_status := (select e.status from app_public.enrollments e where e.id = enrollment_id);
begin
  if v_status <> all (statuses) then
    perform app_hidden.fail('INVALID_TRANSITION', format('The enrollment is %s.', v_status));
  end if;
end;
$$;
