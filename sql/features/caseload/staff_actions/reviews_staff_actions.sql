create function app_public.reviews_staff_actions(review app_public.reviews) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.reviews r
  join app_hidden.review_subjects s on s.review_id = r.id
  join app_public.tasks t on t.id = s.task_id
  cross join app_hidden.caller() c
  cross join app_private.decide_obstacle(r, t, c) d
  cross join lateral (values
    ('decide_review', d is null),
    ('send_back', d is null and app_private.send_back_obstacle(r) is null),
    ('take_review', r.reviewer_id is null and app_private.assign_obstacle(r, c, c) is null),
    ('assign_review', app_private.may_assign(c, r)),
    ('unassign_review', app_private.unassign_obstacle(r, c) is null)
  ) a (action, is_offered)
  where r.id = review.id and app_private.not_pending_obstacle(r) is null and a.is_offered
    and app_private.may_see_review(c, r, s.person_id);
$$;

comment on function app_public.reviews_staff_actions is
$$@behavior +list -connection
What the caller can do to the review now.$$;
grant execute on function app_public.reviews_staff_actions to hosthome_api;
