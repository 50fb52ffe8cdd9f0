create function app_public.enrollments_staff_actions(enrollment app_public.enrollments)
returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.enrollments e
  join (values
    ('enrollment_paused', 'pause_enrollment'), ('enrollment_resumed', 'resume_enrollment'),
    ('enrollment_declined', 'decline_enrollment'), ('enrollment_withdrawn', 'withdraw_enrollment')
  ) a (event, action) on app_private.enrollment_obstacle(e, a.event) is null
  where e.id = enrollment.id and app_private.is_staff_for(e.provider_id, e.person_id)
  order by 1;
$$;

comment on function app_public.enrollments_staff_actions is
$$@behavior +list -connection
What the caller can do to the enrollment now. Empty unless they are staff.$$;
grant execute on function app_public.enrollments_staff_actions to hosthome_api;
