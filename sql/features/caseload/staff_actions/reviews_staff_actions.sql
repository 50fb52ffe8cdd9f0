create function app_public.reviews_staff_actions(review app_public.reviews) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.reviews r
  join app_hidden.review_subjects s on s.review_id = r.id
  join app_public.tasks t on t.id = s.task_id
  cross join app_hidden.caller() c
  cross join lateral (select app_private.may_review(c, r), app_private.may_assign(c, r)) m (may_review, may_assign)
  cross join lateral (
    select m.may_review and t.waiting_on is not null and coalesce(r.reviewer_id = c.id, r.self_assign)) d (may_decide)
  cross join lateral (values
    ('decide_review', d.may_decide),
    ('send_back', d.may_decide and r.level > 1),
    ('take_review', m.may_review and r.self_assign and r.reviewer_id is null),
    ('assign_review', m.may_assign),
    ('unassign_review', r.reviewer_id = c.id or (r.reviewer_id is not null and m.may_assign))
  ) a (action, is_possible)
  where r.id = review.id and r.status = 'pending' and a.is_possible
    and app_private.may_see_review(c, r, s.person_id);
$$;

comment on function app_public.reviews_staff_actions is
$$@behavior +list -connection
What the caller can do to the review now.$$;
grant execute on function app_public.reviews_staff_actions to hosthome_api;
