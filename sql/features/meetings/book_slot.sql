create function app_private.book_obstacle(
  task app_public.tasks, booking app_public.bookings, caller app_public.people, slot_id uuid default null
) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.kind_obstacle(task, app_hidden.bookable_kinds()),
    app_private.done_if(booking.slot_id = slot_id),
    app_private.closed_obstacle(task),
    app_private.begun_obstacle(booking, caller));
$$;

create function app_public.book_slot(task_id uuid, slot_id uuid) returns app_public.bookings
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks := app_private.lock_task(task_id, v_caller);
  v_booking app_public.bookings := app_private.live_booking(task_id);
begin
  if not app_private.require_clear(app_private.book_obstacle(v_task, v_booking, v_caller, slot_id)) then
    return v_booking;
  elsif not exists (select from app_public.slots s where s.id = slot_id and app_hidden.slot_fits(s, v_task)) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such slot for this task.');
  elsif exists (select from app_public.slots s where s.id = slot_id and not app_hidden.suits_host(s, v_task)) then
    perform app_hidden.fail('CONFLICT', 'This is not one of the times that suit the host. Choose another.');
  end if;
  v_booking := app_private.book_task(v_task, slot_id);
  perform app_private.refresh_turns(v_task.provider_id);
  return v_booking;
end;
$$;

comment on function app_public.book_slot is
$$@resultFieldName booking
@param slot_id One of the task's `freeSlots`.
Books a slot for an open meeting or training. If the task is booked already, the booking moves, or stays as it was if
the new slot is taken (CONFLICT). For the task's person, or staff on their behalf.$$;
grant execute on function app_public.book_slot to hosthome_api;
