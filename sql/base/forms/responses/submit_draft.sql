-- Makes a draft a submission, or finds its problems. What it returns holds the whole answers.
create function app_private.finish_draft(response app_public.form_responses, signing app_private.signing)
returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_locale jsonb := app_private.respondent_locale(response);
  v_found app_private.form_evaluation;
begin
  v_found := app_private.evaluate_form(
    app_private.plan_of(response.form_id), response.answers, response.flaws, v_locale);
  v_found.problems := v_found.problems || app_private.signing_problems(response, v_found.shown_answers, v_locale);
  if cardinality(v_found.problems) > 0 then
    -- A new day may have brought up a question that the stored draft does not show yet.
    if response.evaluated_on is not null then
      return app_private.store_draft(response, app_private.plan_of(response.form_id), v_locale, response.updated_at);
    end if;
    response.problems := v_found.problems;
    return response;
  end if;

  -- Files in hidden fields are left behind.
  if exists (select from app_hidden.response_files a where a.response_id = response.id) then
    perform app_private.attach_files(response, v_found.shown_answers);
  end if;
  -- Before anything can queue a message, since the answers may say which channels are safe.
  if response.respondent = 'participant' then
    perform app_private.write_bindings(response, v_found.shown_answers);
  end if;
  response := app_private.seal_response(response, v_found.shown_answers, v_found.visible_fields);
  update app_hidden.response_typists t set typed = '{}' where t.response_id = response.id;
  response.answers := v_found.shown_answers;
  response.visible_fields := v_found.visible_fields;
  perform app_private.record_signatures(response, signing);
  perform graphile_worker.add_job('render_response', json_build_object('id', response.id));
  return response;
end;
$$;

-- The same for a locked task's draft, after which the task goes on.
create function app_private.submit_draft(
  task app_public.tasks, expected_revision integer, signing app_private.signing default null
) returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_response app_public.form_responses := app_private.top_response(task.id);
begin
  if v_response.status = 'submitted' then
    v_response.visible_fields := app_public.form_responses_readable_visible_fields(v_response);
    v_response.answers := app_private.whole_answers(v_response);
    return v_response;
  end if;
  v_response := app_private.working_draft(task, v_response, expected_revision);
  v_response := app_private.finish_draft(v_response, signing);
  if v_response.status = 'draft' then
    return v_response;
  end if;

  task := app_private.transition_task(
    task.id, 'form_submitted', 'staff', details => jsonb_build_object('responseId', v_response.id));
  perform app_private.on_form_submitted(task);
  return v_response;
end;
$$;
