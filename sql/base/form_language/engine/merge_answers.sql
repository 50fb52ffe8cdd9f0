create function app_private.merge_answers(
  plan app_private.form_plan, stored_answers jsonb, stored_flaws jsonb, changes jsonb, locale jsonb,
  out answers jsonb, out flaws jsonb, out needs_evaluation boolean, out bound_targets text[], out sent_files boolean
)
language plpgsql stable set plan_cache_mode = force_generic_plan set jit = off as $$
declare
  v_fields jsonb := plan.fields;
  v_new record;
  v_ref text;
  v_given jsonb;
  v_sent jsonb;
  v_changed text[];
  v_lockable text[];
begin
  if jsonb_typeof(changes) is distinct from 'object' then
    perform app_hidden.fail('INVALID_INPUT', 'Answers must be an object whose keys are refs.');
  end if;
  -- Concatenating reads a stored value out of TOAST once, instead of at each look-up.
  stored_answers := coalesce(stored_answers, '{}') || '{}';
  stored_flaws := coalesce(stored_flaws, '{}') || '{}';
  v_new := app_private.normalize_answers(v_fields, changes, locale, false, '');
  v_given := case when plan.calculated is null then stored_answers
    else app_private.with_calculated(plan.calculated, stored_answers, null) end;

  v_sent := jsonb_path_query_array(changes, '$.keyvalue().key');
  flaws := stored_flaws;
  needs_evaluation := false;
  sent_files := false;
  for v_index in 0 .. jsonb_array_length(v_sent) - 1 loop
    v_ref := v_sent ->> v_index;
    flaws := flaws - v_ref;
    needs_evaluation := needs_evaluation or v_new.flaws -> v_ref is distinct from stored_flaws -> v_ref;
    sent_files := sent_files or v_fields -> v_ref @? '$ ? (@.type == "file" || @.fields.*.type == "file")';
    -- Sending a value again is no change, so a client may always send its whole page.
    if v_new.answers -> v_ref is not distinct from v_given -> v_ref then
      v_new.answers := v_new.answers - v_ref;
      continue;
    end if;
    needs_evaluation := needs_evaluation or v_fields -> v_ref ? 'steers'
      or (v_new.answers ? v_ref) <> (stored_answers ? v_ref);
    v_changed := v_changed || v_ref;
    if v_fields -> v_ref ? 'bind' then
      bound_targets := bound_targets || (v_fields #>> array[v_ref, 'bind', 'person']);
    end if;
    -- Nor is it an edit when a value that an earlier release stored comes back, and is only tidied.
    if v_fields -> v_ref ? 'lock' and changes -> v_ref is distinct from stored_answers -> v_ref then
      v_lockable := v_lockable || v_ref;
    end if;
  end loop;

  answers := (stored_answers - coalesce(v_changed, '{}')) || v_new.answers;
  flaws := flaws || v_new.flaws;

  if v_lockable is not null then
    perform app_private.check_editable(
      plan, v_lockable, v_given, stored_flaws, answers, flaws, (locale ->> 'today')::date);
  end if;
  if plan.linear and v_changed is not null then
    perform app_private.check_linear(plan, v_changed, answers, flaws, (locale ->> 'today')::date);
  end if;
end;
$$;

comment on function app_private.merge_answers is
  'Merges changes by field into a draft. Invalid values stay as typed, and flaws remembers why they are invalid.
Unless needs_evaluation, answers were only reworded: what is shown, required and wrong stays as it was.
bound_targets are those of the answers that changed.';
