create function app_private.assign_obstacle(
  review app_public.reviews, assigner app_public.people, reviewer app_public.people
) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.not_pending_obstacle(review),
    app_private.done_if(review.reviewer_id = reviewer.id),
    app_private.obstacle_if(reviewer.id = assigner.id and not review.self_assign,
      'FORBIDDEN', 'Reviewers cannot assign themselves at this level.'),
    app_private.obstacle_if(
      (reviewer.id is distinct from assigner.id or review.reviewer_id is not null)
        and not app_private.may_assign(assigner, review),
      'FORBIDDEN', 'Only an admin or the applicant''s coordinator can hand a review to, or take it from, '
      'someone else.'),
    app_private.obstacle_if(
      reviewer.id = any (app_private.typists_under_review(review.id)) and not app_private.may_review(reviewer, review),
      case when reviewer.id = assigner.id then 'FORBIDDEN' else 'INVALID_INPUT' end,
      'Whoever typed a response does not review it while someone else can.'),
    app_private.obstacle_if(app_private.may_review(reviewer, review) is not true,
      case when reviewer.id = assigner.id then 'FORBIDDEN' else 'INVALID_INPUT' end,
      'A reviewer must be active staff whom the level allows, must not have decided another level of this response, '
      'and at a blind level must not know the applicant.'));
$$;

create function app_public.assign_review(review_id uuid, reviewer_id uuid default null) returns app_public.reviews
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v record := app_private.lock_review(v_caller, review_id);
  v_reviewer app_public.people := (select p from app_public.people p where p.id = coalesce(reviewer_id, v_caller.id));
  v_review app_public.reviews := v.review;
begin
  if not app_private.require_clear(app_private.assign_obstacle(v_review, v_caller, v_reviewer)) then
    return v_review;
  end if;
  v_review := app_private.set_reviewer(v_review, v.task, v_reviewer.id);
  if v_reviewer.id <> v_caller.id then
    perform app_private.notify_of_review(v_reviewer.id, v_review, v.task, 'review_needed');
  end if;
  return v_review;
end;
$$;

comment on function app_public.assign_review is
$$@resultFieldName review
@param reviewer_id Who is to review. The caller by default.
Assigns a pending review. Staff take an unassigned one themselves, if the level allows; admins and the applicant's
coordinator assign others.$$;
grant execute on function app_public.assign_review to hosthome_api;
