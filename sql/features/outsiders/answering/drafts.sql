-- Every link that opens nothing gets the same answer.
create function app_private.request_of_link(token text) returns app_public.form_requests
language plpgsql stable as $$
declare
  v_request app_public.form_requests;
begin
  select q.* into v_request from app_private.request_links l join app_public.form_requests q on q.id = l.request_id
  where l.token_hash = app_private.hash_secret(token) and app_private.is_live(q);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'This link no longer works. The form was sent in, or is no longer asked for.');
  end if;
  return v_request;
end;
$$;

create function app_private.lock_request_of_link(token text) returns app_public.form_requests
language plpgsql volatile as $$
begin
  -- The browser may hold someone's sign-in, and they must not be recorded as the actor.
  perform set_config('hosthome.token', '', true);
  perform app_private.lock_request((app_private.request_of_link(token)).id);
  return app_private.request_of_link(token);
end;
$$;

-- A locked request's draft, begun if need be. It starts with nothing that is known of the person.
create function app_private.request_draft(request app_public.form_requests, language text)
returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_locale jsonb := app_private.public_locale(request.provider_id, language);
  v_draft app_public.form_responses;
begin
  insert into app_public.form_responses (
    provider_id, person_id, task_id, form_id, position, revision, respondent, shared, request_id, outsider_name,
    outsider_language, answers)
  select request.provider_id, request.person_id, t.id, request.form_id,
    (select coalesce(max(r.position), 0) + 1 from app_public.form_responses r where r.task_id = t.id), 0, 'outsider',
    t.respondent = 'outsider' and t.shared, request.id, request.name, v_locale ->> 'language',
    app_private.default_answers(app_private.plan_of(request.form_id), v_locale)
  from app_public.tasks t where t.id = request.task_id
  on conflict (request_id, provider_id) do update
  set outsider_language = excluded.outsider_language, shared = form_responses.shared and excluded.shared
  returning * into v_draft;
  return v_draft;
end;
$$;

create function app_private.save_request_draft(draft app_public.form_responses, sent jsonb)
returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_plan app_private.form_plan := app_private.plan_of(draft.form_id);
  v_locale jsonb := app_private.respondent_locale(draft);
  v_merged record := app_private.merge_answers(v_plan, draft.answers, draft.flaws, coalesce(sent, 'null'), v_locale);
begin
  draft.answers := v_merged.answers;
  draft.flaws := v_merged.flaws;
  draft.revision := draft.revision + 1;
  return app_private.store_draft(draft, v_plan, v_locale);
end;
$$;

create function app_private.request_evaluation(request app_public.form_requests, language text)
returns app_public.form_preview
language sql stable as $$
  select app_private.as_preview(f.definition, app_private.evaluate_form(
    plan, coalesce(r.answers, app_private.default_answers(plan, locale)), coalesce(r.flaws, '{}'), locale), locale)
  from app_public.forms f
  cross join lateral (select app_private.plan_of(f.id), app_private.public_locale(f.provider_id, language))
    x (plan, locale)
  left join app_public.form_responses r on r.request_id = request.id and r.status = 'draft'
  where f.id = request.form_id;
$$;

-- Which answers alert staff is not for an outsider to read.
create function app_private.as_requested_form(request app_public.form_requests, language text)
returns app_public.requested_form
language sql stable as $$
  select o.name, app_private.name_for_outsider(request), request.name, request.expires_at,
    t.respondent = 'outsider' and t.shared,
    app_private.localize_form(
      f.definition - '{alerts, screenOut}'::text[], app_private.public_locale(o.id, language), request.id::text),
    app_private.request_evaluation(request, language)
  from app_public.providers o, app_public.forms f, app_public.tasks t
  where o.id = request.provider_id and f.id = request.form_id and t.id = request.task_id;
$$;

-- Says whether the draft had no problems, and so was submitted.
create function app_private.finish_request(draft app_public.form_responses, signing app_private.signing) returns boolean
language plpgsql volatile as $$
begin
  if (app_private.finish_draft(draft, signing)).status = 'draft' then
    return false;
  end if;
  perform app_private.end_request(draft.request_id, 'answered');
  perform app_private.settle_requests(draft.task_id);
  return true;
end;
$$;
