create function app_public.tasks_staff_actions(task app_public.tasks) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.tasks t
  cross join app_hidden.caller() c
  cross join app_private.live_booking(t.id) b
  cross join lateral (values
    ('record_attended', app_private.booking_obstacle(b, c, 'held'), 'task_completed'),
    ('record_missed', app_private.booking_obstacle(b, c, 'missed'), null),
    ('book_slot', app_private.book_obstacle(t, b, c), 'meeting_booked'),
    ('cancel_booking', app_private.booking_obstacle(b, c, 'cancelled'), null),
    ('record_check', app_private.record_check_obstacle(t), null),
    ('complete_task', app_private.task_obstacle(t, 'complete_task'), 'task_completed'),
    ('grant_exception',
      app_private.done_if(c.role <> 'admin' or not exists (select from app_private.exceptions_needed(t))), null),
    ('clone_form', app_private.clone_form_obstacle(t, app_private.top_response(t.id)), null),
    ('reopen_task', app_private.task_obstacle(t, 'reopen_task'), null),
    ('waive_task', app_private.task_obstacle(t, 'waive_task'), 'task_waived')
  ) a (action, obstacle, event)
  where t.id = task.id and app_private.is_staff_for(t.provider_id, t.person_id)
    and coalesce(a.obstacle, app_private.joint_step_obstacle(t, a.event)) is null;
$$;

comment on function app_public.tasks_staff_actions is
$$@behavior +list -connection
What the caller can do to the task now. Empty unless they are staff.$$;
grant execute on function app_public.tasks_staff_actions to hosthome_api;
