-- Worked out when a timer is due, so that a save has no timer to move.
create function app_private.last_activity(task app_public.tasks) returns timestamptz
language sql stable as $$
  select greatest(
    task.updated_at,
    (app_private.slot_of(app_private.live_booking(task.id))).ends_at,
    (select max(r.updated_at) from app_public.form_responses r
     join app_public.tasks t on t.id = r.task_id
     where t.id = task.id or (task.any_order and t.task_group_id = task.task_group_id
       and t.waiting_on = task.waiting_on)),
    (select max(e.created_at) from app_public.events e
     where e.person_id = task.person_id and e.actor_id is not null
       and case when task.waiting_on = 'participant' then e.actor_id = task.person_id else e.task_id = task.id end));
$$;

-- A spell of inactivity sets a rule off once. The timer stays, to notice the next spell.
create function app_private.fire_inactivity_timer(timer app_private.timers, task app_public.tasks, at timestamptz)
returns void
language plpgsql volatile as $$
declare
  v_after interval := (
    select app_private.read_duration(r.definition ->> 'after') from app_private.task_rules(task, 'inactivity') r
    where r.name = timer.name);
  v_since timestamptz := greatest(timer.started_at, app_private.last_activity(task));
begin
  if v_since + v_after > at then
    -- A booking that lies ahead may yet be moved or cancelled, so the timer keeps looking.
    update app_private.timers t set due_at = least(v_since, at) + v_after where t.id = timer.id;
    return;
  end if;
  update app_private.timers t set due_at = at + v_after, fired_for = v_since where t.id = timer.id;
  if timer.fired_for is distinct from v_since then
    perform app_private.queue_trigger(timer.enrollment_id, task.id, timer.trigger, '{}', at, timer.name);
  end if;
end;
$$;

create function app_private.fire_timer(timer app_private.timers, at timestamptz) returns void
language plpgsql volatile as $$
declare
  v_task app_public.tasks := (select t from app_public.tasks t where t.id = timer.task_id);
begin
  if timer.trigger = 'inactivity' then
    perform app_private.fire_inactivity_timer(timer, v_task, at);
    return;
  end if;
  delete from app_private.timers t where t.id = timer.id;
  if timer.trigger = 'timer' then
    perform app_private.queue_trigger(
      timer.enrollment_id, null, timer.trigger, jsonb_build_object('timer', timer.name), at, timer.name)
    from app_public.enrollments e
    where e.id = timer.enrollment_id and (timer.until_ref = any (app_private.skipped_tasks(e))) is not true;
  elsif v_task.status = 'complete' and not v_task.waived and v_task.enrollment_id is not null then
    perform app_private.queue_trigger(timer.enrollment_id, v_task.id, timer.trigger,
      jsonb_build_object('expiresOn', app_private.check_expires_on(v_task.id)), at, timer.name);
  end if;
end;
$$;

-- For the worker: deals with up to 100 due timers, and returns how many. One whose enrollment is
-- busy is left for the next call; one whose person is paused or deactivated waits for their return.
create function app_private.fire_timers(at timestamptz default now()) returns integer
language plpgsql volatile as $$
declare
  v_timer app_private.timers;
  v_count integer := 0;
begin
  for v_timer in
    select t.* from app_private.timers t
    join app_public.enrollments e on e.id = t.enrollment_id
    join app_public.people p on p.id = e.person_id
    where t.due_at <= at and e.status <> 'paused' and p.status = 'active'
    order by t.due_at limit 100
    for no key update of e, t skip locked
  loop
    -- An earlier timer's actions may have cancelled or paused it.
    continue when not exists (
      select from app_private.timers t join app_public.enrollments e on e.id = t.enrollment_id
      where t.id = v_timer.id and e.status <> 'paused');
    perform app_private.fire_timer(v_timer, at);
    perform app_private.run_actions();
    v_count := v_count + 1;
  end loop;
  return v_count;
end;
$$;
