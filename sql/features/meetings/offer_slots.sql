create function app_public.offer_slots(
  starts_at text, minutes integer, task_ref text default null, role app_public.role default null,
  person_id uuid default null, capacity integer default 1, place text default null, link text default null,
  time_zone text default null, weeks integer default 1, staff_id uuid default null
) returns setof app_public.slots
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_link text := app_private.clean_text(link, 'link', 2000);
  v_offer app_public.slots;
  v_slot app_public.slots;
  v_new uuid[] := '{}';
begin
  v_offer.provider_id := v_caller.provider_id;
  v_offer.staff_id := app_private.slot_holder(v_caller, staff_id);
  v_offer.person_id := person_id;
  v_offer.role := case when person_id is null then role
    else (app_private.lock_managed_person(v_caller, person_id)).role end;
  v_offer.task_ref := task_ref;
  v_offer.capacity := coalesce(capacity, 1);
  v_offer.place := app_private.clean_text(place, 'place', 500);
  v_offer.time_zone := coalesce(
    time_zone, (select o.time_zone from app_public.providers o where o.id = v_caller.provider_id));
  perform app_private.check_offer(v_offer, v_link, minutes, weeks);

  for v_offer.starts_at in select app_private.weekly_starts(starts_at, v_offer.time_zone, coalesce(weeks, 1)) loop
    v_offer.id := gen_random_uuid();
    v_offer.ends_at := v_offer.starts_at + minutes * interval '1 minute';
    v_slot := app_private.add_slot(v_offer, v_link);
    v_new := v_new || v_offer.id;
    return next v_slot;
  end loop;
  perform app_private.announce_slots(v_caller.provider_id, v_new);
end;
$$;

comment on function app_public.offer_slots is
$$@resultFieldName slots
@param starts_at The time on the zone's clocks, as in `2027-03-15T14:30`, or an exact moment with `-07:00` or `Z`.
@param minutes How long it lasts.
@param task_ref The meeting or training that it is for. The default is any meeting.
@param role Keeps it for guests, or for hosts.
@param person_id Keeps it for one person.
@param capacity How many can book it. The default is 1.
@param place Where it is. Everyone who may book it reads this.
@param link The link to a call. Only those who are booked read it.
@param time_zone An IANA name. The default is the provider's.
@param weeks Repeats it weekly at the same time on the clocks, for this many weeks in all.
@param staff_id Who holds it. The default is the caller.
Offers a time slot or a weekly series, and tells those who were waiting for one. For staff.
A time on the clocks that daylight saving skips or repeats is refused.$$;
grant execute on function app_public.offer_slots to hosthome_api;

create function app_private.slot_holder(caller app_public.people, staff_id uuid) returns uuid
language plpgsql volatile as $$
declare
  v_id uuid := coalesce(staff_id, caller.id);
begin
  -- The lock waits for a deactivation, which cancels their slots.
  perform from app_public.people p
  where p.id = v_id and p.provider_id = caller.provider_id and app_hidden.is_staff(p.role)
    and p.status = 'active' for share;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such active staff member.');
  end if;
  return v_id;
end;
$$;
