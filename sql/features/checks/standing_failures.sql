-- A person's failed checks that no admin has overturned. They count whatever became of the task or its enrollment.
create function app_private.standing_failures(person_id uuid) returns setof app_public.check_records
language sql stable as $$
  select * from app_public.check_records c
  where c.person_id = standing_failures.person_id and c.outcome = 'failed'
    and not app_private.is_failure_set_aside(c.id);
$$;

create function app_private.has_standing_failure(task app_public.tasks) returns boolean
language sql stable as $$
  select task.kind = 'check'
    and exists (select from app_private.standing_failures(task.person_id) c where c.task_id = task.id);
$$;

create function app_private.failure_obstacle(task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(app_private.has_standing_failure(task), 'INVALID_TRANSITION',
    'This check has failed, so it cannot be passed, completed or waived until an admin overturns the failure.');
$$;
