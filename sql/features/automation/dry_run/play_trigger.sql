-- Takes the person to the trigger's stage of a task, with the rules held back. Without a task, through all of them.
create function app_private.set_scene(
  enrollment app_public.enrollments, target app_public.tasks, stage text, answers jsonb) returns void
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  for v_task in
    select * from app_public.tasks t
    where t.enrollment_id = enrollment.id and stage <> 'created' and t.position <= coalesce(target.position, t.position)
    order by t.position
  loop
    if not exists (select from app_public.tasks t where t.id = v_task.id and t.enrollment_id = enrollment.id) then
      continue when v_task.id is distinct from target.id;
      perform app_hidden.fail('INVALID_INPUT', format('With these answers the task %s does not apply.', target.ref));
    end if;
    exit when v_task.id = target.id and stage = 'opened';
    if v_task.kind = 'form' then
      perform app_private.play_submission(v_task, answers);
    end if;
    exit when v_task.id = target.id and stage = 'submitted';
    perform app_private.transition_task(t.id, 'task_completed') from app_public.tasks t
      where t.id = v_task.id and t.status <> 'complete';
  end loop;
  if stage = 'reopened' then
    perform app_private.transition_task(target.id, 'task_reopened', app_private.first_turn(target));
  end if;
  perform app_private.clear_sandbox(enrollment.provider_id);
end;
$$;

-- Sets one trigger off.
-- Without a named task, it is the first that a rule on the trigger names, or else the first that fits.
create function app_private.play_trigger(
  enrollment app_public.enrollments, trigger text, task_ref text, answers jsonb, facts jsonb)
returns app_public.tested_step[]
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_kind record;
  v_task app_public.tasks;
  v_facts jsonb := (select coalesce(jsonb_object_agg(f.name, f.example), '{}') from app_private.fact_kinds f
    where f.example is not null and trigger = any (f.triggers));
begin
  select * into v_kind from app_private.trigger_kinds k where k.trigger = trigger;
  if v_kind.stage not in ('created', 'ended') then
    select * into v_task from app_public.tasks t
    where t.enrollment_id = enrollment.id and t.ref = coalesce(task_ref, t.ref)
      and t.kind::text = coalesce(v_kind.task_kind, t.kind::text)
    order by exists (select from app_private.task_rules(t, trigger)) desc, t.position limit 1;
    if not found then
      perform app_hidden.fail('INVALID_INPUT', format('The trigger %s needs a %s task.', trigger, v_kind.task_kind));
    end if;
  end if;
  perform app_private.set_scene(enrollment, v_task, v_kind.stage, answers);

  if trigger in ('review_assigned', 'review_decided') then
    v_facts := v_facts || jsonb_build_object('reviewerId',
      (app_private.add_made_up_person(enrollment.provider_id, 'reviewer', 'coordinator')).id);
  end if;
  perform app_private.queue_trigger(enrollment.id, case when v_kind.has_task then v_task.id end, trigger, v_facts);
  return array[app_private.report_step(enrollment, trigger, case when v_kind.has_task then v_task.ref end, facts)];
end;
$$;
