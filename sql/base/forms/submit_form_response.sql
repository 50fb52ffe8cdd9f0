create function app_public.submit_form_response(task_id uuid, expected_revision integer default null)
returns app_public.form_responses
language plpgsql volatile security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks;
  v_response app_public.form_responses;
begin
  perform app_private.lock_bound_person(task_id);
  v_task := app_private.lock_respondent_task(task_id, v_caller, '{form}');
  if v_task.respondent = 'staff' and (app_private.top_response(task_id)).status is distinct from 'submitted' then
    perform app_private.take_over_draft(
      app_private.working_draft(v_task, app_private.top_response(task_id), expected_revision), v_caller.id);
  end if;
  v_response := app_private.submit_draft(v_task, expected_revision);
  if v_caller.id = v_task.person_id or (v_task.respondent = 'staff' and v_response.status = 'draft') then
    return v_response;
  end if;
  return app_private.as_assistant_reads(v_response, v_caller.id);
end;
$$;

comment on function app_public.submit_form_response is
$$@resultFieldName response
@resultHolds answers
@resultHolds visibleFields
@param expected_revision The revision that the person checked. If given and stale, the call is a CONFLICT.
Submits the caller's draft, without its hidden answers; it can never be edited again.
While there are problems it returns the draft with them. Repeating it returns the same submission.
Staff who `canAssist` can submit too. If it must be signed, they use `handOver` or `signOnPaper`.
Staff who `canFillIn` submit as themselves.$$;
grant execute on function app_public.submit_form_response to hosthome_api;
