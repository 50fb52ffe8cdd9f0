-- Puts a new draft on top of the task's stack, on the available version, filled by ref from the
-- response below it, or else as the form says and as staff imported.
-- Revisions run on through the stack, so one from an older paper is stale.
create function app_private.begin_draft(task app_public.tasks) returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_below app_public.form_responses := app_private.top_response(task.id);
  v_form_id uuid := coalesce((app_private.available_form(task.provider_id, task.form_code)).id, v_below.form_id);
  v_locale jsonb := app_private.locale_of(task.person_id);
  v_plan app_private.form_plan := app_private.plan_of(v_form_id);
  v_draft app_public.form_responses;
begin
  if v_form_id is null then
    perform app_hidden.fail('CONFLICT', 'This form is not available at the moment. Ask your coordinator.');
  end if;

  insert into app_public.form_responses (
    provider_id, person_id, task_id, form_id, position, revision, respondent, shared)
  values (task.provider_id, task.person_id, task.id, v_form_id, coalesce(v_below.position + 1, 1),
    coalesce(v_below.revision + 1, 0), task.respondent, task.shared)
  returning * into v_draft;
  select c.answers, c.flaws into v_draft.answers, v_draft.flaws
  from app_private.carry_answers(
    v_plan,
    case when v_below.id is not null then app_private.whole_answers(v_below) - array(
        -- An answer given for reports only is asked anew by a version that would show it to staff.
        select unnest(app_private.report_only_refs(v_below.form_id))
        except select unnest(app_private.report_only_refs(v_form_id)))
      when task.respondent = 'staff' then app_private.default_answers(v_plan, v_locale)
      else app_private.default_answers(v_plan, v_locale) || app_private.prefilled_answers(v_form_id, task.person_id)
        || app_private.on_first_draft(task) end,
    v_locale) c;
  v_draft.flaws := app_private.take_files(v_draft, v_plan, v_draft.answers, lenient => true);
  if v_below.id is not null then
    insert into app_hidden.response_typists (response_id, provider_id, typist_id)
    select v_draft.id, t.provider_id, t.typist_id from app_hidden.response_typists t where t.response_id = v_below.id;
  end if;
  if task.respondent = 'participant' then
    perform app_private.note_first_bindings(v_draft, v_below);
  end if;
  return app_private.store_draft(v_draft, v_plan, v_locale);
end;
$$;

-- Gives a task whose form was submitted a new draft. Any other task is left as it is.
create function app_private.redraft(task app_public.tasks) returns void
language sql volatile as $$
  select app_private.begin_draft(task) where (app_private.top_response(task.id)).status = 'submitted';
$$;

-- The draft that the person is about to change: the top of the task's stack, begun if need be.
create function app_private.working_draft(
  task app_public.tasks, top app_public.form_responses, expected_revision integer
)
returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_draft app_public.form_responses := top;
begin
  perform app_private.require_clear(app_private.closed_obstacle(task));
  if v_draft.status = 'submitted' then
    perform app_hidden.fail('INVALID_TRANSITION', 'This form has been submitted and cannot be changed.');
  elsif v_draft.id is null then
    v_draft := app_private.begin_draft(task);
  end if;
  if expected_revision <> v_draft.revision then
    perform app_hidden.fail(
      'CONFLICT', 'The form was changed somewhere else. Load it again.',
        jsonb_build_object('revision', v_draft.revision));
  end if;
  return v_draft;
end;
$$;
