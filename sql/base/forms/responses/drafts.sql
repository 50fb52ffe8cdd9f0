-- The top of a task's stack of responses; a row of nulls before the first save. Outsiders' lie beside it.
create function app_private.top_response(task_id uuid) returns app_public.form_responses
language plpgsql stable as $$
declare
  v_response app_public.form_responses;
begin
  select * into v_response from app_public.form_responses r
  where r.task_id = top_response.task_id and r.respondent <> 'outsider' order by r.position desc limit 1;
  return v_response;
end;
$$;

create function app_private.plan_of(form_id uuid) returns app_private.form_plan
language plpgsql stable as $$
begin
  return (select p.plan from app_private.form_plans p where p.form_id = plan_of.form_id);
end;
$$;

-- Stores a draft's answers together with what follows from them.
create function app_private.store_draft(
  draft app_public.form_responses, plan app_private.form_plan, locale jsonb, touched_at timestamptz default now()
) returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_found app_private.form_evaluation := app_private.evaluate_form(plan, draft.answers, draft.flaws, locale);
  v_stored app_public.form_responses;
begin
  v_found.problems := v_found.problems || app_private.signing_problems(draft, v_found.shown_answers, locale);
  update app_public.form_responses set
    answers = v_found.answers, flaws = draft.flaws, revision = draft.revision, updated_at = touched_at,
    offered_choices = v_found.offered_choices,
    evaluated_on = case when plan.dated then (locale ->> 'today')::date end,
    visible_fields = v_found.visible_fields, read_only_fields = v_found.read_only_fields,
    hidden_paths = v_found.hidden_paths, required_paths = v_found.required_paths,
    problems = v_found.problems, progress = v_found.progress, locked_sections = v_found.locked_sections
  where id = draft.id
  returning * into v_stored;
  return v_stored;
end;
$$;

-- Stored problems are worded in the person's language, so they follow it.
create function app_private.reword_drafts() returns trigger
language plpgsql volatile as $$
begin
  -- First waits for saves under way, whose answers would otherwise be overwritten.
  perform from app_public.enrollments where person_id = new.id for no key update;
  perform app_private.store_draft(r, app_private.plan_of(r.form_id), app_private.locale_of(new.id))
  from app_public.form_responses r where r.person_id = new.id and r.status = 'draft' and r.respondent = 'participant';
  return null;
end;
$$;

-- Works out again the drafts that read `today` and were last evaluated on another day. A save that is under way
-- finds the same old date, and so does this itself.
create function app_private.refresh_dated_drafts() returns void
language plpgsql volatile as $$
declare
  v_draft app_public.form_responses;
begin
  for v_draft in
    select * from app_public.form_responses r
    where r.evaluated_on is not null and r.evaluated_on <> app_private.provider_today(r.provider_id)
    for no key update skip locked
  loop
    perform app_private.store_draft(
      v_draft, app_private.plan_of(v_draft.form_id), app_private.respondent_locale(v_draft), v_draft.updated_at);
  end loop;
end;
$$;
