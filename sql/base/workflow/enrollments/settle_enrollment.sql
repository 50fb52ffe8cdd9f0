-- Restores the rule that the only open task is the first one not complete, and that only an active
-- enrollment has one. Called, under the enrollment's lock, after anything that could break it.
create function app_private.settle_enrollment(enrollment_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_status app_public.enrollment_status := (select e.status from app_public.enrollments e where e.id = enrollment_id);
  v_first app_public.tasks;
begin
  select * into v_first from app_public.tasks t
  where t.enrollment_id = enrollment_id and t.status <> 'complete' order by t.position limit 1;

  if v_status = 'active' and v_first.id is null then
    perform app_private.transition_enrollment(enrollment_id, 'enrollment_completed');
  elsif v_status = 'completed' and v_first.id is not null then
    perform app_private.transition_enrollment(enrollment_id, 'enrollment_reopened');
  else
    perform app_private.transition_task(t.id, 'task_locked') from app_public.tasks t
    where t.enrollment_id = enrollment_id and t.waiting_on is not null and (t.id <> v_first.id or v_status <> 'active');
    if v_status = 'active' and v_first.status = 'locked' then
      perform app_private.transition_task(v_first.id, 'task_opened', app_private.first_turn(v_first));
    end if;
    -- A newer workflow may have dropped the work that was left.
    if app_private.is_work_done(v_first.id, v_first.kind, app_private.task_definition(v_first)) then
      perform app_private.transition_task(t.id, 'task_completed') from app_public.tasks t
      where t.id = v_first.id and t.waiting_on is not null;
    end if;
  end if;
end;
$$;
