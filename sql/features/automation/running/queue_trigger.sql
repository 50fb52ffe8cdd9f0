-- Notes a trigger for the end of the transaction, if any rule is on it. `timer` narrows it to one timer's rules.
create function app_private.queue_trigger(
  enrollment_id uuid, task_id uuid, trigger text, facts jsonb, happened_at timestamptz default now(),
  timer text default null
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v record;
begin
  select r.provider_id, r.workflow_id, array_agg(r.position) as positions into v
  from app_public.enrollments e join app_private.action_rules r on r.workflow_id = e.workflow_id
  where e.id = enrollment_id and r.trigger = trigger and e.purpose not in ('incident', 'extra_form', 'follow_up')
    -- The end of a check-in, or of one of a host's matches, is not the end of their enrollment.
    and (e.purpose = 'main' or trigger <> 'enrollment_ended')
    and (r.task_ref is null or r.task_ref = (select t.ref from app_public.tasks t where t.id = task_id))
    and (timer is null or timer = coalesce(r.definition ->> 'timer', r.name))
  group by r.provider_id, r.workflow_id;
  if found then
    insert into app_private.pending_triggers (
      provider_id, workflow_id, rule_positions, enrollment_id, task_id, trigger, facts, happened_at)
    values (v.provider_id, v.workflow_id, v.positions, enrollment_id, task_id, trigger, facts, happened_at);
  end if;
end;
$$;

-- Facts are picked by name, so whatever an event's details come to hold stays out of the log.
create function app_private.queue_event() returns trigger
language plpgsql volatile as $$
declare
  v_trigger text := (select k.trigger from app_private.trigger_kinds k where new.kind = any (k.events));
begin
  if v_trigger is not null then
    perform app_private.queue_trigger(new.enrollment_id, new.task_id, v_trigger, jsonb_strip_nulls(jsonb_build_object(
      'status', case when new.task_id is null then new.to_status end,
      'waived', case when v_trigger = 'task_completed' then new.kind = 'task_waived' end,
      'level', new.details -> 'level', 'decision', new.details -> 'decision', 'responseId', new.details -> 'responseId',
      'reviewId', new.details -> 'reviewId', 'reviewerId', new.details -> 'reviewerId')));
  end if;
  return null;
end;
$$;
