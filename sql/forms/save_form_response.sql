create function app_public.save_form_response(task_id uuid, answers jsonb, expected_revision integer default null)
returns app_public.form_responses
language plpgsql volatile security definer set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  v_task app_public.tasks := app_private.lock_own_task(task_id, '{form}');
  v_draft app_public.form_responses := app_private.working_draft(v_task, expected_revision);
  v_plan app_private.form_plan := app_private.plan_of(v_draft.form_id);
  v_locale jsonb := app_private.locale_of(v_task.person_id);
  v_before app_public.form_responses := v_draft;
begin
  select m.answers, m.flaws, v_draft.revision + 1 into v_draft.answers, v_draft.flaws, v_draft.revision
  from app_private.merge_answers(v_plan, v_draft.answers, v_draft.flaws, coalesce(save_form_response.answers, 'null'), v_locale) m;
  v_draft.flaws := app_private.take_files(v_draft, v_plan, save_form_response.answers, v_before);
  if v_task.status = 'start' then
    perform app_private.transition_task(task_id, 'task_started');
  end if;
  return app_private.store_draft(v_draft, v_plan, v_locale);
end;
$$;

comment on function app_public.save_form_response is
$$@resultFieldName response
@param answers An object of answers by field ref. Null clears a field; fields left out stay as they are.
@param expected_revision The revision last seen (0 before the first save). If given and stale, the save is a CONFLICT.
Merges answers into the caller's draft. Valid values are normalised; an invalid one is kept as typed and listed in `problems`.$$;
grant execute on function app_public.save_form_response to hosthome_api;
