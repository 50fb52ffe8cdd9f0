create function app_public.submit_form_response(task_id uuid, expected_revision integer default null)
returns app_public.form_responses
language plpgsql volatile security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_task app_public.tasks;
  v_response app_public.form_responses;
  v_found app_private.form_evaluation;
begin
  perform app_private.lock_bound_person(task_id);
  v_task := app_private.lock_own_task(task_id, '{form}');
  v_response := app_private.top_response(task_id);
  if v_response.status = 'submitted' then
    v_response.visible_fields := app_public.form_responses_readable_visible_fields(v_response);
    v_response.answers := app_private.whole_answers(v_response);
    return v_response;
  end if;
  v_response := app_private.working_draft(v_task, v_response, expected_revision);
  v_found := app_private.evaluate_form(
    app_private.plan_of(v_response.form_id), v_response.answers, v_response.flaws,
      app_private.locale_of(v_task.person_id));
  if cardinality(v_found.problems) > 0 then
    -- A new day may have brought up a question that the stored draft does not show yet.
    if v_response.evaluated_on is not null then
      return app_private.store_draft(v_response, app_private.plan_of(v_response.form_id),
        app_private.locale_of(v_task.person_id), v_response.updated_at);
    end if;
    v_response.problems := v_found.problems;
    return v_response;
  end if;

  -- Files in hidden fields are left behind.
  if exists (select from app_hidden.response_files a where a.response_id = v_response.id) then
    perform app_private.attach_files(v_response, v_found.shown_answers);
  end if;
  -- Before anything can queue a message, since the answers may say which channels are safe.
  perform app_private.write_bindings(v_response, v_found.shown_answers);
  v_response := app_private.seal_response(v_response, v_found.shown_answers, v_found.visible_fields);
  -- The caller is the person, and so reads all of it.
  v_response.answers := v_found.shown_answers;
  v_response.visible_fields := v_found.visible_fields;
  perform app_private.record_signatures(v_response);
  perform graphile_worker.add_job('render_response', json_build_object('id', v_response.id));

  v_task := app_private.transition_task(
    task_id, 'form_submitted', 'staff', details => jsonb_build_object('responseId', v_response.id));
  perform app_private.on_form_submitted(v_task);
  return v_response;
end;
$$;

comment on function app_public.submit_form_response is
$$@resultFieldName response
@resultHolds answers
@resultHolds visibleFields
@param expected_revision The revision that the person checked. If given and stale, the call is a CONFLICT.
Submits the caller's draft, without its hidden answers; it can never be edited again.
While there are problems it returns the draft with them. Repeating it returns the same submission.$$;
grant execute on function app_public.submit_form_response to hosthome_api;
