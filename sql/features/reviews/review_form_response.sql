create function app_public.review_form_response(
  response_id uuid, decision app_public.review_decision, comment text default null,
  changes app_public.change_request[] default null, remark text default null
) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_task app_public.tasks := app_private.lock_task(
    (app_private.find_submission(v_caller, response_id)).task_id, v_caller);
  v_review_id uuid;
begin
  -- The caller's own pending review; else one they decided so already, which makes this a retry; else one they may
  -- take.
  select r.id into v_review_id
  from app_public.reviews r join app_hidden.review_subjects s on s.review_id = r.id
  where s.response_id = response_id
  order by (r.status = 'pending' and r.reviewer_id = v_caller.id) is true desc,
    (r.reviewer_id = v_caller.id and r.decision = decision) is true desc,
    r.status = 'pending' desc, (r.reviewer_id is null and app_private.may_review(v_caller, r)) desc, r.round desc,
    r.part
  limit 1;
  if not found then
    perform app_hidden.fail('INVALID_TRANSITION', 'This response is not one that is reviewed.');
  end if;

  perform app_public.decide_review(v_review_id, decision, comment, changes, remark);
  return app_private.lock_task(v_task.id);
end;
$$;

comment on function app_public.review_form_response is
$$@resultFieldName task
@param decision What the reviewer decided.
@param comment A comment on the whole response. The applicant reads it.
@param changes With REQUEST_CHANGES: a comment for each question that should change.
@param remark An internal remark, which the applicant never sees.
As `decideReview`, for the caller's review of this response. The last approval completes the task, asking for changes
gives the applicant a new draft, and declining ends the enrollment.$$;
grant execute on function app_public.review_form_response to hosthome_api;
