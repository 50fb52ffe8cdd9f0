-- The guest books the joint meeting. The host's booking follows theirs and takes no second place;
-- whatever becomes of either becomes of both.
create function app_private.mirror_booking() returns trigger
language plpgsql volatile as $$
declare
  v_other app_public.tasks;
  v_booking app_public.bookings;
begin
  select o.* into v_other
  from app_public.tasks t join app_public.tasks o on o.match_id = t.match_id and o.joint and o.id <> t.id
  where t.id = new.task_id and t.joint;
  v_booking := app_private.live_booking(v_other.id);

  if v_other.id is not null and new.status = 'booked' and not new.is_companion then
    insert into app_public.bookings as b (provider_id, person_id, task_id, slot_id, is_companion)
    values (new.provider_id, v_other.person_id, v_other.id, new.slot_id, true)
    on conflict (task_id) where status = 'booked' do update set slot_id = excluded.slot_id, sequence = b.sequence + 1
    returning * into v_booking;
    perform app_private.tell_booker(v_other, v_booking,
      case when v_booking.sequence = 0 then 'meeting_booked' else 'meeting_moved' end);
    perform app_private.transition_task(v_other.id, 'meeting_booked', 'staff') where v_other.waiting_on is not null;
  elsif v_booking.id is not null and new.status <> 'booked' then
    v_booking := app_private.close_booking(v_booking.id, new.status);
    perform app_private.tell_booker(v_other, v_booking, 'meeting_' || new.status) where new.status <> 'held';
  end if;
  return null;
end;
$$;
