create function app_public.people_staff_actions(person app_public.people) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.people p
  left join app_public.homes h on h.person_id = p.id
  cross join app_hidden.caller() c
  cross join app_private.main_match_task(p.id) t
  cross join lateral (values
    ('claim_host', p.role = 'host' and p.coordinator_id is null),
    ('assign_coordinator', c.role = 'admin' or coalesce(p.coordinator_id, c.id) = c.id),
    ('resend_invitation', p.status = 'pending'),
    ('revoke_invitation', p.status = 'pending' and exists (select from app_private.open_invitation(p.id))),
    ('enroll_person', p.status = 'active' and not exists (
      select from app_public.enrollments e
      where e.person_id = p.id and e.purpose = 'main' and e.status in ('active', 'paused', 'completed'))),
    ('propose_match', p.role = 'guest' and t.match_id is null and t.status not in ('locked', 'complete')),
    ('restart_matching', p.role = 'guest' and exists (
      select from app_public.matches m join app_public.enrollments e on e.id = t.enrollment_id
      where m.id = t.match_id and not m.live and e.status in ('active', 'completed'))),
    ('deactivate_person', p.status <> 'deactivated'),
    ('reactivate_person', p.status = 'deactivated'),
    ('pause_for_safety', not h.paused_for_safety),
    ('lift_safety_pause', c.role = 'admin' and h.paused_for_safety and not app_private.has_open_concern(p.id)),
    ('set_legal_hold', c.role = 'admin'),
    ('download_person_data', c.role = 'admin'),
    ('erase_person', c.role = 'admin')
  ) a (action, is_possible)
  where p.id = person.id and p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased')
    and a.is_possible and app_private.is_staff_for(p.provider_id, p.id);
$$;

comment on function app_public.people_staff_actions is
$$@behavior +list -connection
What the caller can do for this guest or host now. Empty unless the caller is staff.$$;
grant execute on function app_public.people_staff_actions to hosthome_api;
