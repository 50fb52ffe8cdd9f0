-- What tasks/sending/calendar.ts turns into an invitation. Calendars are shared and show on locked
-- screens, so the entry names neither the person nor the task.
create function app_private.calendar_entry(slot app_public.slots, uid uuid, sequence integer, cancelled boolean)
returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'uid', uid, 'sequence', sequence, 'cancelled', cancelled, 'start', slot.starts_at, 'end', slot.ends_at,
    'stamp', now(),
    'summary', o.name, 'place', slot.place, 'link', case when not cancelled then app_public.slots_link(slot) end)
  from app_public.providers o where o.id = slot.provider_id;
$$;

create function app_private.meeting_variables(task app_public.tasks, slot app_public.slots) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'task', task.texts -> 'title', 'when', app_private.time_in_words(slot.starts_at, slot.time_zone),
    'where', concat_ws(E'\n', slot.place, app_public.slots_link(slot)));
$$;

-- The person's calendar has an entry for the booking, which follows it when it moves.
create function app_private.tell_booker(task app_public.tasks, booking app_public.bookings, topic text) returns void
language sql volatile as $$
  select app_private.notify(
    task.person_id, topic, '/tasks/' || task.id, app_private.meeting_variables(task, s), task.id,
    calendar => case when booking.status <> 'missed'
      then app_private.calendar_entry(s, booking.id, booking.sequence, booking.status = 'cancelled') end)
  from app_private.slot_of(booking) s;
$$;

-- The holder's calendar has one entry for the slot, however many come, for as long as anyone does.
create function app_private.tell_holder(task app_public.tasks, slot_id uuid, topic text) returns void
language sql volatile as $$
  select app_private.notify(
    s.staff_id, topic, '/people/' || p.id,
    app_private.meeting_variables(task, s) || jsonb_build_object('person', app_private.listed_name(p)), task.id,
    calendar => app_private.calendar_entry(s, s.id, s.sequence, s.places_taken = 0))
  from app_public.slots s
  join app_public.people holder on holder.id = s.staff_id
  join app_public.people p on p.id = task.person_id
  where s.id = slot_id and app_private.can_reach(holder, p.provider_id, p.id);
$$;
