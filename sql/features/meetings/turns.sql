-- Whose turn an open task of a bookable kind is.
create function app_private.booking_turn(task app_public.tasks) returns app_public.party
language plpgsql stable as $$
begin
  if (app_private.live_booking(task.id)).id is not null then
    return 'staff';
  elsif task.joint and exists (select from app_public.people p where p.id = task.person_id and p.role = 'host') then
    return 'other_party';
  elsif exists (
    select from app_public.slots s
    where s.provider_id = task.provider_id and app_public.slots_is_free(s) and app_hidden.slot_fits(s, task)
      and app_hidden.suits_host(s, task)
  ) or app_private.has_own_work(task) then
    return 'participant';
  end if;
  return 'staff';
end;
$$;

create function app_private.refresh_turn(task app_public.tasks) returns app_public.party
language sql volatile as $$
  select app_private.pass_turn(task, app_private.derived_turn(task));
$$;

-- One person's booking changes what others can book. Waiting for their enrollments could deadlock,
-- so busy ones are left to the worker, which runs this every minute and so also sees slots pass.
create function app_private.refresh_turns(provider_id uuid) returns void
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  for v_task in
    select t.* from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    where t.provider_id = refresh_turns.provider_id and t.waiting_on is not null
      and t.kind = any (app_hidden.bookable_kinds()) and t.waiting_on <> app_private.derived_turn(t)
    for no key update of e skip locked
  loop
    case app_private.refresh_turn(v_task)
      when 'participant' then perform app_private.notify_participant(v_task, 'slots_offered');
      when 'staff' then
        perform app_private.notify_staff(p, 'staff_turn', v_task) from app_public.people p
        where p.id = v_task.person_id;
      else null;
    end case;
  end loop;
end;
$$;

-- Those whose turn it was already hear of new slots only if these are their first, or kept for them.
create function app_private.announce_slots(provider_id uuid, slot_ids uuid[]) returns void
language sql volatile as $$
  select app_private.notify_participant(t, 'slots_offered') from app_public.tasks t
  where t.provider_id = announce_slots.provider_id and t.waiting_on = 'participant'
    and t.kind = any (app_hidden.bookable_kinds())
    and (
      select bool_and(s.id = any (slot_ids)) or bool_or(s.id = any (slot_ids) and s.person_id is not null)
      from app_public.tasks_free_slots(t) s);

  -- A host hears of them if they are the only times that suit or that await an answer.
  select app_private.notify_participant(t, 'host_times_wanted') from app_public.tasks t
  where t.provider_id = announce_slots.provider_id and t.waiting_on = 'other_party' and t.kind = 'meeting' and t.joint
    and (select bool_and(o.slot_id = any (slot_ids)) from app_private.offered_times(t) o where o.suits is not false);

  select app_private.refresh_turns(provider_id);
$$;
