create function app_public.tasks_staff_actions(task app_public.tasks) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.tasks t
  left join app_public.enrollments e on e.id = t.enrollment_id
  cross join app_private.live_booking(t.id) b
  cross join lateral (select
    t.status not in ('locked', 'complete'), app_private.has_standing_failure(t),
    t.joint and exists (select from app_public.matches m where m.id = t.match_id and app_private.is_on_hold(m))
  ) s (is_open, has_failed, is_on_hold)
  cross join lateral (values
    ('record_attended', b.id is not null and s.is_open),
    ('record_missed', (app_private.slot_of(b)).starts_at <= now()),
    ('book_slot', t.kind = any (app_hidden.bookable_kinds()) and s.is_open),
    ('cancel_booking', b.id is not null),
    ('record_check', t.kind = 'check' and not t.waived
      and (s.is_open or (t.status = 'complete' and e.status in ('active', 'paused', 'completed')))),
    ('complete_task', t.kind = any (app_private.staff_completed_kinds()) and s.is_open),
    ('grant_exception', app_hidden.admin_provider_id() is not null and exists (select from app_private.exceptions_needed(t))),
    ('clone_form', t.kind = 'form' and s.is_open and (app_private.top_response(t.id)).status = 'submitted'),
    ('reopen_task', t.status = 'complete' and e.status in ('active', 'completed')
      and not app_private.is_led_by_match(t, 'task_reopened')),
    ('waive_task', t.status <> 'complete' and e.status in ('active', 'paused') and not app_private.is_led_by_match(t, 'task_waived'))
  ) a (action, is_possible)
  where t.id = task.id and a.is_possible and app_private.is_staff_for(t.provider_id, t.person_id)
    and not (s.has_failed and a.action in ('complete_task', 'waive_task'))
    and not (s.is_on_hold and a.action in ('record_attended', 'book_slot', 'complete_task', 'waive_task'));
$$;

comment on function app_public.tasks_staff_actions is
$$@behavior +list -connection
What the caller can do to the task now. Empty unless they are staff.$$;
grant execute on function app_public.tasks_staff_actions to hosthome_api;
