-- The rules of a task's workflow that are on a trigger and take in the task.
create function app_private.task_rules(task app_public.tasks, trigger text) returns setof app_private.action_rules
language sql stable as $$
  select r.* from app_public.enrollments e join app_private.action_rules r on r.workflow_id = e.workflow_id
  where e.id = task.enrollment_id and r.trigger = task_rules.trigger and coalesce(r.task_ref, task.ref) = task.ref;
$$;

create function app_private.reset_inactivity_timers(task app_public.tasks) returns void
language plpgsql volatile as $$
begin
  delete from app_private.timers t where t.task_id = task.id and t.trigger = 'inactivity';
  if task.waiting_on is not null then
    insert into app_private.timers (provider_id, enrollment_id, task_id, trigger, name, due_at)
    select task.provider_id, task.enrollment_id, task.id, r.trigger, r.name,
      now() + app_private.read_duration(r.definition ->> 'after')
    from app_private.task_rules(task, 'inactivity') r
    where coalesce(r.definition ->> 'waitingOn', 'participant') = task.waiting_on::text;
  end if;
end;
$$;

-- Counted back from 9:00 on the last valid day, in the provider's time, so that no text message comes at midnight.
create function app_private.reset_expiry_timers(task app_public.tasks, expires_on date) returns void
language plpgsql volatile as $$
begin
  delete from app_private.timers t where t.task_id = task.id and t.trigger = 'check_expiring';
  insert into app_private.timers (provider_id, enrollment_id, task_id, trigger, name, due_at)
  select task.provider_id, task.enrollment_id, task.id, r.trigger, r.name,
    (expires_on + time '9:00' - app_private.read_duration(r.definition ->> 'before')) at time zone o.time_zone
  from app_private.task_rules(task, 'check_expiring') r, app_public.providers o
  where o.id = task.provider_id and expires_on >= (now() at time zone o.time_zone)::date;
end;
$$;

create function app_private.keep_task_timers() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.reset_inactivity_timers(new);
  if new.status = 'complete' then
    delete from app_private.timers t where t.enrollment_id = new.enrollment_id and t.until_ref = new.ref;
  elsif old.status = 'complete' then
    delete from app_private.timers t where t.task_id = new.id and t.trigger = 'check_expiring';
  end if;
  return null;
end;
$$;

create function app_private.keep_event_timers() returns trigger
language plpgsql volatile as $$
begin
  case new.kind
  when 'check_recorded' then
    perform app_private.reset_expiry_timers(t, app_private.check_expires_on(t.id)) from app_public.tasks t
      where t.id = new.task_id;
  when 'enrollment_moved' then
    delete from app_private.timers t where t.enrollment_id = new.enrollment_id and t.trigger <> 'timer';
    perform app_private.reset_inactivity_timers(t) from app_public.tasks t
      where t.enrollment_id = new.enrollment_id and t.waiting_on is not null;
    perform app_private.reset_expiry_timers(t, app_private.check_expires_on(t.id)) from app_public.tasks t
    where t.enrollment_id = new.enrollment_id and t.kind = 'check' and t.status = 'complete' and not t.waived;
  else
    -- They have left, or begun again. The end of a check-in or a further match is neither.
    delete from app_private.timers t using app_public.enrollments e, app_public.enrollments changed
    where e.id = t.enrollment_id and e.person_id = new.person_id and e.ended_at is not null
      and changed.id = new.enrollment_id and (changed.purpose = 'main' or changed.id = e.id);
  end case;
  return null;
end;
$$;
