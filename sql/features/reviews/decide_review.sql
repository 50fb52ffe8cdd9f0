create function app_private.decide_obstacle(review app_public.reviews, task app_public.tasks, staff app_public.people)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.enrollment_status_obstacle(task, '{active}'),
    app_private.not_pending_obstacle(review),
    app_private.closed_obstacle(task),
    case when review.reviewer_id is null then app_private.assign_obstacle(review, staff, staff)
    else app_private.obstacle_if(review.reviewer_id <> staff.id or not app_private.may_review(staff, review),
      'FORBIDDEN', 'This review is not yours to decide. An admin or the applicant''s coordinator can reassign it.')
    end);
$$;

create function app_private.send_back_obstacle(review app_public.reviews) returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    review.level = 1, 'INVALID_TRANSITION', 'There is no earlier level to send this back to.');
$$;

create function app_private.check_decision(
  review app_public.reviews, decision app_public.review_decision, comment text, changes app_public.change_request[],
  remark text
) returns void
language plpgsql volatile as $$
declare
  v_has_changes boolean := coalesce(cardinality(changes), 0) > 0;
  v_has_comment boolean := app_private.clean_text(comment, 'comment') is not null;
begin
  if decision is null then
    perform app_hidden.fail('INVALID_INPUT', 'The decision is missing.');
  elsif cardinality(changes) > 1000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A decision may ask for at most 1,000 changes.');
  elsif decision <> 'request_changes' and v_has_changes then
    perform app_hidden.fail('INVALID_INPUT', 'Changes go only with the decision REQUEST_CHANGES.');
  elsif decision = 'request_changes' and not v_has_changes and not v_has_comment then
    perform app_hidden.fail('INVALID_INPUT', 'Say what should change: give a comment, or changes by question.');
  end if;
  perform app_private.require_clear(app_private.send_back_obstacle(review)) where decision = 'send_back';
  if decision = 'send_back' and (v_has_comment or app_private.clean_text(remark, 'remark') is null) then
    perform app_hidden.fail('INVALID_INPUT',
      'Sending back takes a remark for the earlier reviewer, and no comment for the applicant.');
  end if;
end;
$$;

create function app_public.decide_review(
  review_id uuid, decision app_public.review_decision, comment text default null,
  changes app_public.change_request[] default null, remark text default null
) returns app_public.reviews
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v record := app_private.lock_review(v_caller, review_id);
  v_review app_public.reviews := v.review;
  v_task app_public.tasks := v.task;
begin
  if v_review.reviewer_id = v_caller.id and v_review.decision = decision then
    return v_review;
  end if;
  perform app_private.require_clear(app_private.decide_obstacle(v_review, v_task, v_caller));
  perform app_public.assign_review(review_id) where v_review.reviewer_id is null;
  perform app_private.check_decision(v_review, decision, comment, changes, remark);

  perform app_private.add_review_comments(v_review, comment, changes);
  update app_hidden.review_subjects s set remark = app_private.clean_text(remark, 'remark')
  where s.review_id = review_id;
  update app_public.reviews r set status = 'decided', decision = decision, decided_at = now()
  where r.id = review_id returning * into v_review;
  perform app_private.record_event(
    'review_decided', v_task.provider_id, v_task.person_id, v_task.enrollment_id, v_task.id,
    details => jsonb_build_object(
      'reviewId', review_id, 'level', v_review.level, 'reviewerId', v_caller.id, 'decision', decision));
  perform app_private.close_level(v_review, v_task);
  return v_review;
end;
$$;

comment on function app_public.decide_review is
$$@resultFieldName review
@param decision What the reviewer decided.
@param comment A comment on the whole response. The applicant reads it.
@param changes With REQUEST_CHANGES: a comment for each question that should change.
@param remark An internal remark, which the applicant never sees. SEND_BACK needs one.
Decides a review, taking it first if it is unassigned. The level moves on once all its parts are decided.$$;
grant execute on function app_public.decide_review to hosthome_api;
