-- Locks a slot and the enrollments of all who are booked on it. Enrollments come first, as in every
-- other change; if someone books in between, the locks are let go and taken again.
create function app_private.lock_slot_and_bookers(slot_id uuid) returns void
language plpgsql volatile as $$
declare
  v_tasks uuid[];
begin
  loop
    begin
      v_tasks := array(
        select t.id from app_public.bookings b
        join app_public.tasks t on t.id = b.task_id
        join app_public.enrollments e on e.id = t.enrollment_id
        where b.slot_id = lock_slot_and_bookers.slot_id and b.status = 'booked' order by e.id for no key update of e);
      perform from app_public.slots s where s.id = slot_id for no key update;
      exit when not exists (
        select from app_public.bookings b
        where b.slot_id = lock_slot_and_bookers.slot_id and b.status = 'booked' and b.task_id <> all (v_tasks));
      raise lock_not_available;
    exception when lock_not_available then
    end;
  end loop;
end;
$$;

create function app_private.cancel_slot(slot_id uuid, reason text) returns void
language plpgsql volatile as $$
begin
  -- A booking may be for a joint meeting.
  perform app_private.lock_matching(s.provider_id) from app_public.slots s where s.id = slot_id;
  perform app_private.lock_slot_and_bookers(slot_id);
  update app_public.slots s set cancelled_at = now() where s.id = slot_id and s.cancelled_at is null;
  perform app_private.cancel_booking(b.id, reason) from app_public.bookings b
  where b.slot_id = cancel_slot.slot_id and b.status = 'booked' and not b.is_companion;
end;
$$;

create function app_public.cancel_slot(slot_id uuid, reason text default null) returns app_public.slots
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  perform from app_public.slots s
  where s.id = slot_id and app_private.can_reach(v_caller, s.provider_id, coalesce(s.person_id, s.staff_id));
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such slot.');
  end if;
  perform app_private.cancel_slot(slot_id, reason);
  perform app_private.refresh_turns(v_caller.provider_id);
  return (select s from app_public.slots s where s.id = slot_id);
end;
$$;

comment on function app_public.cancel_slot is
$$@resultFieldName slot
@param reason Why, for the history. Only staff read it.
Withdraws a slot, cancels its bookings and tells those who held them. For staff.$$;
grant execute on function app_public.cancel_slot to hosthome_api;
