-- The free slots that fit the guest, for a host's side of a joint meeting that is open and not booked.
-- The place of a slot that is kept for guests may tell where they are, so it is left out.
create function app_private.offered_times(task app_public.tasks) returns setof app_public.offered_time
language sql stable as $$
  select s.id, s.starts_at, s.ends_at, s.time_zone, case when s.role is null and s.person_id is null then s.place end,
    case when s.id = any (a.suitable_slot_ids) then true when s.id = any (a.unsuitable_slot_ids) then false end
  from app_public.tasks guest
  join app_public.slots s on s.provider_id = guest.provider_id
  left join app_public.host_availabilities a on a.match_id = guest.match_id
  where task.joint and task.waiting_on = 'other_party'
    and guest.match_id = task.match_id and guest.joint and guest.id <> task.id
    and app_public.slots_is_free(s) and app_hidden.slot_fits(s, guest)
  order by s.starts_at, s.id;
$$;

create function app_public.tasks_offered_times(task app_public.tasks) returns setof app_public.offered_time
language sql stable security definer set search_path = '' as $$
  select o.* from app_public.tasks t, app_hidden.caller() c, app_private.offered_times(t) o
  where t.id = task.id and app_private.can_reach(c, t.provider_id, t.person_id);
$$;

comment on function app_public.tasks_offered_times is
$$@applyToType MeetingTask
@behavior +list -connection
The times of which a host can say whether they suit the joint meeting, soonest first. None for any other task, or
while the meeting is booked.$$;
grant execute on function app_public.tasks_offered_times to hosthome_api;
