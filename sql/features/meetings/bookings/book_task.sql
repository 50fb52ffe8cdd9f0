-- Books one task on a slot, or moves its booking there. The caller holds the enrollment's lock, and
-- has decided that the slot is meant for the task.
create function app_private.book_task(task app_public.tasks, slot_id uuid) returns app_public.bookings
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_before app_public.bookings := app_private.live_booking(task.id);
  v_booking app_public.bookings;
begin
  -- In one order, so that two people who swap slots do not deadlock.
  perform from app_public.slots s where s.id in (slot_id, v_before.slot_id) order by s.id for no key update;
  if not (select app_public.slots_is_free(s) from app_public.slots s where s.id = slot_id) then
    perform app_hidden.fail('CONFLICT', 'This time is no longer free. Choose another.');
  end if;

  if v_before.id is null then
    insert into app_public.bookings (provider_id, person_id, task_id, slot_id)
    values (task.provider_id, task.person_id, task.id, slot_id) returning * into v_booking;
  else
    update app_public.bookings b set slot_id = slot_id, sequence = b.sequence + 1
    where b.id = v_before.id returning * into v_booking;
    perform app_private.tell_holder(task, v_before.slot_id, 'staff_meeting_cancelled');
  end if;
  perform app_private.tell_booker(task, v_booking,
    case when v_before.id is null then 'meeting_booked' else 'meeting_moved' end);
  perform app_private.tell_holder(task, slot_id, 'staff_meeting_booked');
  perform app_private.transition_task(task.id, 'meeting_booked', 'staff',
    details => jsonb_strip_nulls(jsonb_build_object(
      'bookingId', v_booking.id, 'slotId', slot_id, 'startsAt', (app_private.slot_of(v_booking)).starts_at,
      'fromSlotId', v_before.slot_id)));
  return v_booking;
end;
$$;
