-- The tasks whose turn it is: the first one not complete or, in an any-order group, all that are not.
create function app_private.due_tasks(enrollment_id uuid) returns uuid[]
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_first app_public.tasks;
begin
  select * into v_first from app_public.tasks t
  where t.enrollment_id = enrollment_id and t.status <> 'complete' order by t.position limit 1;
  if v_first.any_order then
    return array(
      select t.id from app_public.tasks t
      where t.task_group_id = v_first.task_group_id and t.status <> 'complete' order by t.position);
  end if;
  return array_remove(array[v_first.id], null);
end;
$$;

-- Restores the rule that the open tasks are those whose turn it is, and that only an active
-- enrollment has any. Called, under the enrollment's lock, after anything that could break it.
create function app_private.settle_enrollment(enrollment_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_enrollment app_public.enrollments := (select e from app_public.enrollments e where e.id = enrollment_id);
  v_due uuid[];
  v_id uuid;
begin
  perform app_private.judge_conditions(v_enrollment);
  v_due := app_private.due_tasks(enrollment_id);

  if v_enrollment.status = 'active' and v_due = '{}' then
    perform app_private.transition_enrollment(enrollment_id, 'enrollment_completed');
  elsif v_enrollment.status = 'completed' and v_due <> '{}' then
    perform app_private.transition_enrollment(enrollment_id, 'enrollment_reopened');
  else
    perform app_private.transition_task(t.id, 'task_locked') from app_public.tasks t
    where t.enrollment_id = enrollment_id and t.waiting_on is not null
      and (t.id <> all (v_due) or v_enrollment.status <> 'active');
    -- Each is read afresh, because a task that completes as it opens settles the enrollment again.
    foreach v_id in array v_due loop
      perform app_private.transition_task(t.id, 'task_opened', app_private.first_turn(t))
      from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
      where t.id = v_id and t.status = 'locked' and e.status = 'active';
      -- A newer workflow may have dropped the work that was left.
      perform app_private.transition_task(t.id, 'task_completed') from app_public.tasks t
      where t.id = v_id and t.waiting_on is not null
        and app_private.is_work_done(t.id, t.kind, app_private.task_definition(t));
    end loop;
  end if;
end;
$$;
