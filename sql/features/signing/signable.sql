-- A form task and an agreement task are both signed through the functions here.
create function app_private.revision_to_sign(task app_public.tasks) returns integer
language sql stable as $$
  select case task.kind when 'form' then (app_private.top_response(task.id)).revision
    else (select a.revision from app_public.agreements a where a.match_id = task.match_id) end;
$$;

-- What stops a task's person from signing this revision with this staff member.
create function app_private.signing_obstacle(task app_public.tasks, witness app_public.people, revision integer)
returns app_private.obstacle
language plpgsql stable as $$
declare
  v_match app_public.matches := (select m from app_public.matches m where m.id = task.match_id);
  v_draft app_public.form_responses := app_private.top_response(task.id);
  v_stale app_private.obstacle := app_private.obstacle_if(revision is distinct from app_private.revision_to_sign(task),
    'CONFLICT', 'The document has changed. Read it again.');
begin
  return coalesce(app_private.respondent_obstacle(task, witness), case task.kind
    when 'form' then coalesce(
      app_private.obstacle_if(task.respondent <> 'participant', 'FORBIDDEN', 'Someone else fills in this form.'),
      app_private.done_if(v_draft.status = 'submitted'),
      app_private.closed_obstacle(task),
      app_private.obstacle_if(not exists (select from app_private.signature_places(v_draft)),
        'INVALID_TRANSITION', 'There is nothing to sign.'),
      v_stale,
      app_private.obstacle_if(cardinality(app_private.problems_but_signing(v_draft)) > 0,
        'INVALID_TRANSITION', 'Finish the other questions before the form is signed.'))
    else coalesce(
      app_private.obstacle_if(app_private.party_of(witness, v_match) is null,
        'INVALID_TRANSITION', 'There is nothing to sign.'),
      app_private.match_obstacle(v_match, 'sign_agreement', v_stale, task.person_id))
  end);
end;
$$;

create function app_private.lines_to_sign(task app_public.tasks, locale jsonb) returns jsonb
language sql stable as $$
  select case task.kind
    when 'agreement' then jsonb_build_array(jsonb_build_object(
      'path', 'agreement', 'title', app_hidden.localize(task.texts -> 'title', locale ->> 'language',
        locale ->> 'fallbackLanguage'), 'required', true))
    else to_jsonb(array(
      select jsonb_strip_nulls(jsonb_build_object('path', s.path, 'title', f.field -> 'title',
        'description', f.field -> 'description', 'required', s.path = any (d.required_paths)))
      from app_private.top_response(task.id) d, app_private.signature_places(d) s,
        app_private.localize_form((s.question).field, locale || '{"quotes": true}', '') f (field)))
  end;
$$;

-- Signing submits, so that nothing can be changed under a signature.
create function app_private.sign_draft(task app_public.tasks, names jsonb, signing app_private.signing) returns void
language plpgsql volatile as $$
declare
  v_draft app_public.form_responses := app_private.top_response(task.id);
  v_plan app_private.form_plan := app_private.plan_of(v_draft.form_id);
  v record;
begin
  for v in select s.steps, names ->> s.path as name from app_private.signature_places(v_draft) s loop
    v_draft.answers := case when app_private.tidy_text(v.name) <> ''
      then jsonb_set(
        v_draft.answers, v.steps, jsonb_build_object('agreed', true, 'name', app_private.required_name(v.name)))
      else v_draft.answers #- v.steps end;
    v_draft.flaws := app_private.without_flaw(v_draft.flaws, v.steps);
  end loop;
  v_draft := app_private.store_draft(v_draft, v_plan, app_private.locale_of(task.person_id));
  if exists (select from unnest(v_draft.problems) p where p.code = 'INVALID_SIGNATURE') then
    perform app_private.refuse_signed_name();
  elsif not exists (select from app_private.signature_places(v_draft) s where s.value is not null)
    or (app_private.submit_draft(task, null, signing)).status = 'draft'
  then
    perform app_hidden.fail('INVALID_INPUT', 'Give a name for each signature that is needed.');
  end if;
end;
$$;

-- The task is locked, and signing_obstacle has found nothing.
create function app_private.sign_task(task app_public.tasks, names jsonb, signing app_private.signing) returns void
language plpgsql volatile as $$
begin
  perform app_private.record_event(
    case signing.method when 'paper' then 'signed_on_paper' else 'signed_in_person' end,
    task.provider_id, task.person_id, task.enrollment_id, task.id,
    details => jsonb_build_object('witnessId', signing.witness_id));
  if task.kind = 'form' then
    perform app_private.sign_draft(task, names, signing);
  else
    perform app_private.add_agreement_signature(
      m, p, names ->> 'agreement', app_private.revision_to_sign(task), signing)
    from app_public.matches m, app_public.people p where m.id = task.match_id and p.id = task.person_id;
  end if;
end;
$$;

create function app_private.find_signing_grant(token text) returns app_private.signing_grants
language plpgsql stable as $$
declare
  v_grant app_private.signing_grants;
begin
  select * into v_grant from app_private.signing_grants g
  where g.token_hash = app_private.hash_secret(token) and g.expires_at > statement_timestamp();
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'The time to sign has run out. Give the device back, and ask to try again.');
  end if;
  return v_grant;
end;
$$;
