create function app_public.review_form_response(
  response_id uuid, decision app_public.review_decision, comment text default null,
  changes app_public.change_request[] default null
) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_response app_public.form_responses := app_private.find_submission(v_caller, response_id);
  v_task app_public.tasks := app_private.lock_task(v_response.task_id);
begin
  if exists (
    select from app_public.reviews r where r.response_id = response_id and r.reviewer_id = v_caller.id and r.decision = decision
  ) then
    return v_task;
  end if;

  perform app_private.require_enrollment_status(v_task.enrollment_id, '{active}');
  if (app_private.top_response(v_task.id)).id <> response_id then
    perform app_hidden.fail('INVALID_TRANSITION', 'This response is no longer waiting for review.');
  end if;
  perform app_private.require_open(v_task);
  perform app_private.check_decision(decision, comment, changes);

  insert into app_public.reviews (provider_id, response_id, reviewer_id, decision)
  values (v_caller.provider_id, response_id, v_caller.id, decision);
  perform app_private.add_comment(v_task, comment, response_id);
  perform app_private.add_change_requests(v_task, v_response, changes);
  return app_private.apply_decision(v_task, decision);
end;
$$;

comment on function app_public.review_form_response is
$$@resultFieldName task
@param decision What the reviewer decided.
@param comment A comment on the whole response. The applicant reads it.
@param changes With REQUEST_CHANGES: a comment for each question that should change.
Decides on a submitted response. Approving completes the task, asking for changes gives the applicant a new draft, and declining ends the enrollment. For staff.$$;
grant execute on function app_public.review_form_response to hosthome_api;
