create function app_public.overdue_items(mine boolean default false, kinds app_public.overdue_kind[] default null)
returns setof app_public.overdue_item
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_zone text := (select o.time_zone from app_public.providers o where o.id = v_caller.provider_id);
  v_today date := app_private.provider_today(v_caller.provider_id);
begin
  return query
  select i.kind::app_public.overdue_kind, i.person_id, i.task_id, i.due_on, null::uuid
  from (
    select case when b.id is null then 'staff_task' else 'attendance' end, t.person_id, t.id, d.due_on
    from app_public.tasks t
    left join app_public.bookings b on b.task_id = t.id and b.status = 'booked'
    left join app_public.slots s on s.id = b.slot_id
    cross join lateral (
      select (coalesce(s.starts_at, t.updated_at + interval '3 days') at time zone v_zone)::date) d (due_on)
    where t.provider_id = v_caller.provider_id and t.status in ('start', 'in_progress', 'more_information_needed')
      and t.waiting_on = 'staff' and d.due_on < v_today and t.renews_id is null
    union all
    select 'renewal', t.person_id, t.id, t.due_on
    from app_public.tasks t
    where t.provider_id = v_caller.provider_id and t.status in ('start', 'in_progress', 'more_information_needed')
      and t.renews_id is not null
    union all
    select 'needs_assistance', t.person_id, t.id, (t.opened_at at time zone v_zone)::date
    from app_public.tasks t
    where t.provider_id = v_caller.provider_id and t.status in ('start', 'in_progress', 'more_information_needed')
      and t.waiting_on = 'participant'
      and t.person_id = any (array(
        select p.id from app_public.people p
        where p.provider_id = v_caller.provider_id and p.status = 'active' and app_private.has_no_way_in(p.id)))
    union all
    select 'check_expiring', p.person_id, null, p.checks_valid_until
    from app_private.match_profiles p
    where p.provider_id = v_caller.provider_id and p.approved
      and isfinite(p.checks_valid_until) and p.checks_valid_until <= v_today + 14
      and not exists (
        select from app_public.tasks t
        where t.person_id = p.person_id and t.due_on = p.checks_valid_until and t.waiting_on is not null)
    union all
    select 'no_coordinator', c.person_id, null, (p.created_at at time zone v_zone)::date
    from app_public.cases c join app_public.people p on p.id = c.person_id
    where c.provider_id = v_caller.provider_id and c.coordinator_id is null and c.tab not in ('closed', 'not_joined')
    union all
    select 'needs_a_place', m.guest_id, null, s.ended_on
    from app_public.stays s
    join app_public.stay_exits x on x.stay_id = s.id
    join app_public.matches m on m.id = s.match_id
    join app_public.people g on g.id = m.guest_id and g.status = 'active'
    where s.provider_id = v_caller.provider_id and s.ended_on is not null
      and (x.reason = 'safety' or x.destination in ('shelter', 'unsheltered', 'unknown', 'another_host'))
      and (s.ended_on >= v_today - 30 or (app_private.main_enrollment(g.id)).status = 'active'
        or app_private.has_live_match(g.id))
      and not exists (
        select from app_public.matches n where n.guest_id = g.id and n.created_at > m.created_at
          and n.status in ('staying', 'ended'))
  ) i (kind, person_id, task_id, due_on)
  where i.person_id not in (select app_hidden.veiled_people()) and (mine is not true or app_hidden.is_mine(i.person_id))
    and (kinds is null or i.kind = any (kinds::text[]))
  union all
  select 'follow_up', coalesce(x.person_id, n.person_id), null, f.due_on, f.id
  from app_public.follow_ups f
  left join app_public.incidents x on x.id = f.incident_id
  left join app_public.notes n on n.id = f.note_id
  where f.provider_id = v_caller.provider_id and f.done_at is null and (f.note_id is null or n.text is not null)
    and app_private.may_see_follow_up(v_caller, f.incident_id, f.note_id)
    and (mine is not true or f.owner_id = v_caller.id
      or not app_private.can_own_follow_up(f.incident_id, f.note_id, f.owner_id))
    and (kinds is null or 'follow_up' = any (kinds))
  order by 4, 2, 1, 3, 5;
end;
$$;
comment on function app_public.overdue_items is
$$@param mine Only those of the caller's people, and of people with no coordinator.
@param kinds Only these kinds.
The work that staff are late with, oldest first. Of follow-ups, `mine` keeps the caller's own and those whose owner has
left. For staff.$$;

grant execute on function app_public.overdue_items to hosthome_api;
