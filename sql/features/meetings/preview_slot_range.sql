create function app_public.preview_slot_range(
  first_day date, from_time text, minutes integer, to_time text default null, gap_minutes integer default 0,
  weekdays integer[] default null, weeks integer default 1, task_ref text default null,
  role app_public.role default null, capacity integer default 1, place text default null, link text default null,
  time_zone text default null, staff_id uuid default null
) returns app_public.planned_time[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_link text := app_private.clean_text(link, 'link', 2000);
  v_offer app_public.slots := app_private.range_offer(
    v_caller, staff_id, task_ref, role, capacity, place, v_link, time_zone, minutes, weeks);
  v_starts timestamp[] := app_private.range_starts(
    first_day, from_time, to_time, minutes, coalesce(gap_minutes, 0), weekdays, coalesce(weeks, 1));
begin
  return array(select p from app_private.plan_range(v_offer, v_link, v_starts, minutes) p);
end;
$$;

comment on function app_public.preview_slot_range is
$$@param first_day The first day that may have a slot.
@param from_time When each day's first slot starts, on the zone's clocks, as in `09:00`.
@param minutes How long each lasts.
@param to_time When each day's last slot must have ended. Without it there is one slot a day.
@param gap_minutes The break between two slots.
@param weekdays From 1 for Monday to 7 for Sunday. The default is that of the first day.
@param weeks For how many weeks from the first day.
@param task_ref The meeting or training that they are for. The default is any meeting.
@param role Keeps them for guests, or for hosts.
@param capacity How many can book each. The default is 1.
@param place Where they are. Everyone who may book one reads this.
@param link The link to a call. Only those who are booked read it.
@param time_zone An IANA name. The default is the provider's.
@param staff_id Who holds them. The default is the caller.
What `offerSlotRange` would do with each time of a range. For staff.$$;
grant execute on function app_public.preview_slot_range to hosthome_api;
