-- The standing slot that is the very same as this one, or a row of nulls.
create function app_private.same_slot(slot app_public.slots, link text) returns app_public.slots
language sql stable as $$
  select * from app_public.slots s
  where s.staff_id = slot.staff_id and s.starts_at = slot.starts_at and s.ends_at = slot.ends_at
    and s.cancelled_at is null
    and (s.task_ref, s.role, s.person_id, s.time_zone, s.place, s.capacity, app_public.slots_link(s))
      is not distinct from (slot.task_ref, slot.role, slot.person_id, slot.time_zone, slot.place, slot.capacity, link);
$$;

-- Stores a slot under the given id. Offering the very same one again returns the one that is there.
create function app_private.add_slot(slot app_public.slots, link text) returns app_public.slots
language plpgsql volatile as $$
declare
  v_slot app_public.slots;
begin
  if slot.starts_at <= now() then
    perform app_hidden.fail('INVALID_INPUT', 'The start is in the past.');
  end if;
  insert into app_public.slots
    (id, provider_id, staff_id, task_ref, role, person_id, starts_at, ends_at, time_zone, place, capacity)
  values (
    slot.id, slot.provider_id, slot.staff_id, slot.task_ref, slot.role, slot.person_id, slot.starts_at, slot.ends_at,
    slot.time_zone, slot.place, slot.capacity)
  on conflict on constraint staff_are_in_one_place do nothing
  returning * into v_slot;
  if found then
    insert into app_hidden.slot_links (slot_id, provider_id, link) select slot.id, slot.provider_id, link
    where link is not null;
    return v_slot;
  end if;

  v_slot := app_private.same_slot(slot, link);
  if v_slot.id is null then
    perform app_hidden.fail('CONFLICT', format(
      'The slot on %s overlaps another of the same staff member.',
      app_private.time_in_words(slot.starts_at, slot.time_zone) ->> 'en'));
  end if;
  return v_slot;
end;
$$;
