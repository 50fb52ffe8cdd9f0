create function app_public.complete_task(task_id uuid, reason text default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id, app_private.require_staff());
  v_booking app_public.bookings := app_private.live_booking(task_id);
  v_slot app_public.slots := app_private.slot_of(v_booking);
begin
  perform app_private.require_kind(v_task, '{meeting, training, check}');
  if v_task.status = 'complete' then
    return v_task;
  end if;
  perform app_private.require_enrollment_status(v_task.enrollment_id, '{active}');
  perform app_private.require_open(v_task);

  if v_task.kind = 'check' then
    perform app_private.add_check_record(v_task, 'passed');
  -- A booking for a later day was not what took place. Completing the task cancels it.
  elsif (v_slot.starts_at at time zone v_slot.time_zone)::date <= (now() at time zone v_slot.time_zone)::date then
    perform app_private.close_booking(v_booking.id, 'held', reason);
  end if;
  return app_private.transition_task(task_id, 'task_completed', reason => reason);
end;
$$;

comment on function app_public.complete_task is
$$@resultFieldName task
@param reason A remark for the history.
Completes an open meeting, training or check, which opens the next task. A check is recorded as passed today. A booking is recorded as held, or cancelled if it is for a later day. For staff.$$;
grant execute on function app_public.complete_task to hosthome_api;
