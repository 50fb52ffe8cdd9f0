comment on type app_public.booking_status is 'What became of a booking. BOOKED until it is held, missed or cancelled.';

comment on table app_public.slots is
  E'@filterBy id staff_id starts_at\n@sortBy starts_at\n'
  'A time that staff offer for a meeting or a class. A guest or host sees those they can book, or have booked.';
comment on column app_public.slots.staff_id is
  E'@reverseName heldSlots\nWho holds it. A guest or host can read only their own coordinator.';
comment on column app_public.slots.task_ref is 'The meeting or training that it is for. Null for any meeting.';
comment on column app_public.slots.role is 'The role that it is kept for, if any.';
comment on column app_public.slots.person_id is E'@reverse none\nThe one person that it is kept for, if any.';
comment on column app_public.slots.starts_at is 'When it starts.';
comment on column app_public.slots.ends_at is 'When it ends.';
comment on column app_public.slots.time_zone is 'The IANA zone in which its times are told.';
comment on column app_public.slots.place is 'Where it is.';
comment on column app_public.slots.capacity is 'How many can book it.';
comment on column app_public.slots.places_taken is 'How many have booked it and not cancelled.';
comment on column app_public.slots.sequence is '@behavior -*';
comment on column app_public.slots.cancelled_at is 'When staff withdrew it.';

comment on table app_public.bookings is 'One person''s place in a slot. A guest or host sees only their own.';
comment on column app_public.bookings.task_id is E'@reverse none\n@alwaysVisible';
comment on column app_public.bookings.slot_id is E'@alwaysVisible\nIts slot, which changes when it is moved.';
comment on column app_public.bookings.status is 'What became of it.';
comment on column app_public.bookings.sequence is '@behavior -*';
comment on column app_public.bookings.is_companion is
  'Whether it is the host''s side of a joint meeting, which the guest booked.';

comment on table app_public.host_availabilities is
  E'@behavior -*\nWhich of the offered times a host said suit the joint meeting. Read it as `offeredTimes`.';

comment on type app_public.offered_time is 'A time that is on offer for a joint meeting, as its host sees it.';
comment on column app_public.offered_time.slot_id is E'@notNull\nThe id of its slot.';
comment on column app_public.offered_time.starts_at is E'@notNull\nWhen it starts.';
comment on column app_public.offered_time.ends_at is E'@notNull\nWhen it ends.';
comment on column app_public.offered_time.time_zone is E'@notNull\nThe IANA zone in which its times are told.';
comment on column app_public.offered_time.place is 'Where it is. Null if the slot is kept for guests.';
comment on column app_public.offered_time.suits is 'What the host said of it. Null until they have.';

comment on type app_public.planned_time_state is
  'NEW and ALREADY_OFFERED are on offer afterwards. The rest are left out. CLASHES: it overlaps another slot of its '
  'holder. CLOCKS_SKIP and CLOCKS_REPEAT: daylight saving skips the time, or has it twice.';
comment on type app_public.planned_time is 'One time of a range.';
comment on column app_public.planned_time.day is E'@notNull\nIts day.';
comment on column app_public.planned_time.clock is E'@notNull\nIts start on the zone''s clocks, as in `09:00`.';
comment on column app_public.planned_time.starts_at is 'The moment. Null if the clocks skip or repeat it.';
comment on column app_public.planned_time.state is E'@notNull\nWhat becomes of it.';

-- These two fields belong to the type of each bookable kind.
do $$
declare
  v_function regproc;
begin
  foreach v_function in array '{app_public.tasks_booking, app_public.tasks_free_slots}'::regproc[] loop
    execute format('comment on function %s is %L', v_function, (
      select string_agg(format(E'@applyToType %s\n', app_private.task_type_name(k)), '')
      from unnest(app_hidden.bookable_kinds()) k) || obj_description(v_function, 'pg_proc'));
  end loop;
end;
$$;
