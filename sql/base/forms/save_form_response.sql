create function app_public.save_form_response(task_id uuid, answers jsonb, expected_revision integer default null)
returns app_public.form_responses
language plpgsql volatile security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks := app_private.lock_respondent_task(task_id, v_caller, '{form}');
  v_draft app_public.form_responses := app_private.working_draft(
    v_task, app_private.top_response(task_id), expected_revision);
  v_plan app_private.form_plan := app_private.plan_of(v_draft.form_id);
  v_locale jsonb := app_private.locale_of(v_task.person_id);
  v_before app_public.form_responses;
  v_merged record := app_private.merge_answers(
    v_plan, v_draft.answers, v_draft.flaws, coalesce(answers, 'null'), v_locale);
begin
  if v_task.status = 'start' then
    perform app_private.transition_task(task_id, 'task_started');
  end if;
  if v_task.respondent = 'staff' then
    return app_private.save_staff_draft(v_draft, v_caller.id, answers);
  elsif v_merged.bound_targets is not null then
    perform app_private.note_bindings(v_draft, v_merged.bound_targets);
  end if;
  if v_caller.id = v_task.person_id and not v_merged.needs_evaluation
    and (v_draft.evaluated_on <> (v_locale ->> 'today')::date) is not true
  then
    update app_public.form_responses r set answers = v_merged.answers, revision = r.revision + 1, updated_at = now()
    where r.id = v_draft.id returning * into v_draft;
    return v_draft;
  end if;

  v_before := v_draft;
  v_draft.answers := v_merged.answers;
  v_draft.flaws := v_merged.flaws;
  v_draft.revision := v_draft.revision + 1;
  if v_caller.id <> v_task.person_id then
    return app_private.store_assisted_draft(v_draft, v_before, v_caller.id, answers);
  elsif v_merged.sent_files then
    v_draft.flaws := app_private.take_files(v_draft, v_plan, answers, v_before);
  end if;
  return app_private.store_draft(v_draft, v_plan, v_locale);
end;
$$;

comment on function app_public.save_form_response is
$$@resultFieldName response
@resultHolds answers
@resultHolds visibleFields
@param answers An object of answers by field ref. Null clears a field; fields left out stay as they are.
@param expected_revision The revision last seen (0 before the first save). If given and stale, the save is a CONFLICT.
Merges answers into the caller's draft. Valid values are normalised; an invalid one is kept as typed and listed in
`problems`. Staff who `canAssist` save into the person's draft, and can name their own uploads, but cannot sign.
Staff who `canFillIn` answer, upload and sign as themselves.$$;
grant execute on function app_public.save_form_response to hosthome_api;
