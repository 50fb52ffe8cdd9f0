-- A renewal is an enrollment of one task, a copy of the one that it renews. That one stays complete, so no later task
-- is locked and no match or stay is touched.

-- Whether someone is still in the programme: on their way through it, hosting, or staying.
create function app_private.takes_part(main app_public.enrollments) returns boolean
language sql stable as $$
  select exists (select from app_public.people p where p.id = main.person_id and p.status in ('active', 'pending'))
    and (main.status in ('active', 'paused') or (main.status = 'completed' and (
      app_private.serves_after_completion(main.person_id) or app_private.has_live_match(main.person_id)
        or not exists (select from app_public.tasks t where t.enrollment_id = main.id and t.kind = 'match'))));
$$;

create function app_private.open_renewal(task app_public.tasks, due_on date) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_enrollment app_public.enrollments;
begin
  insert into app_public.enrollments (provider_id, person_id, workflow_id, purpose)
  select e.provider_id, e.person_id, e.workflow_id, 'renewal' from app_public.enrollments e
  where e.id = task.enrollment_id
  returning * into v_enrollment;
  perform app_private.create_tasks(v_enrollment, jsonb_build_object('groups', jsonb_build_array(jsonb_build_object(
    'ref', '$renewal', 'title', task.texts -> 'title',
    'tasks', jsonb_build_array(app_private.task_definition(task))))));
  update app_public.tasks t set renews_id = task.id, due_on = due_on where t.enrollment_id = v_enrollment.id;
  perform app_private.record_event(
    'renewal_opened', task.provider_id, task.person_id, task.enrollment_id, task.id,
    details => jsonb_build_object('dueOn', due_on));
  perform app_private.settle_enrollment(v_enrollment.id);
end;
$$;

-- Under the main enrollment's lock. A result gets one renewal, whether that is then done, waived or declined.
create function app_private.open_renewals(main app_public.enrollments, day date) returns void
language sql volatile as $$
  select app_private.open_renewal(t, v.until)
  from app_public.tasks t, app_private.valid_until(t) v (until)
  where t.enrollment_id = main.id and main.status <> 'paused' and app_private.task_applies(t)
    and v.until - app_private.renewal_lead(app_private.task_definition(t)) <= day
    and not exists (
      select from app_public.tasks r join app_public.enrollments e on e.id = r.enrollment_id
      where r.renews_id = t.id and (r.due_on = v.until or e.ended_at is null));
$$;

-- Brings a person's unfinished renewals in line with what they renew. A check's records are kept on the original
-- task, so its renewal is done once those hold for longer.
create function app_private.follow_renewals(person_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_main app_public.enrollments;
  v_enrollment app_public.enrollments;
  v_renewal app_public.tasks;
  v_task app_public.tasks;
  v_is_renewed boolean;
begin
  for v_enrollment in
    select * from app_public.enrollments e
    where e.person_id = person_id and e.purpose = 'renewal' and e.ended_at is null order by e.id for no key update
  loop
    v_main := app_private.main_enrollment(person_id);
    select * into v_renewal from app_public.tasks t where t.enrollment_id = v_enrollment.id;
    select * into v_task from app_public.tasks t where t.id = v_renewal.renews_id;
    v_is_renewed := coalesce(
      app_private.valid_until(v_task) > v_renewal.due_on,
      v_task.kind = 'form' or (app_private.latest_check(v_task.id)).outcome = 'passed');

    if v_task.enrollment_id is distinct from v_main.id or v_task.status <> 'complete' or v_task.waived
      or not app_private.takes_part(v_main) or (v_is_renewed and (v_task.kind = 'form' or v_renewal.status = 'locked'))
    then
      perform app_private.retire_task(v_renewal) where v_renewal.id is not null;
      delete from app_public.task_groups g where g.enrollment_id = v_enrollment.id;
      perform app_private.transition_enrollment(v_enrollment.id, 'enrollment_withdrawn');
    elsif v_is_renewed then
      perform app_private.transition_task(v_renewal.id, 'task_completed');
    else
      perform app_private.transition_enrollment(
        v_enrollment.id, case v_main.status when 'paused' then 'enrollment_paused' else 'enrollment_resumed' end);
    end if;
  end loop;
end;
$$;

create function app_private.renewal_obstacle(task app_public.tasks, action app_public.staff_action)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    task.renews_id is not null and task.kind = 'check'
      and (action = 'complete_task' or (action = 'reopen_task' and not task.waived)),
    'INVALID_TRANSITION', 'A check is renewed or corrected by recording its result.');
$$;
