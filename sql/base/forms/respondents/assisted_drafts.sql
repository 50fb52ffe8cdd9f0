-- The top-level answers that staff never read once submitted. In a draft, each reads only those that they typed into
-- it, so that asking for a form again does not bring them back into view.
create function app_private.kept_from(draft app_public.form_responses, staff_id uuid) returns text[]
language sql stable as $$
  select array(
    select distinct a.steps[1] from app_private.answer_paths(draft.form_id, draft.answers) a
    where a.value is not null and ((a.question).report_only or (a.question).type = 'ssn') and not exists (
      select from app_hidden.response_typists t
      where t.response_id = draft.id and t.typist_id = staff_id
        and t.typed -> a.steps[1] = draft.answers -> a.steps[1]));
$$;

-- The signature fields and cells that a draft now shows.
create function app_private.signature_places(draft app_public.form_responses)
returns table (path text, steps text[], question app_private.form_questions, value jsonb)
language sql stable as $$
  select * from app_private.answer_paths(draft.form_id, draft.answers) a
  where (a.question).type = 'signature' and a.steps[1] = any (draft.visible_fields)
    and a.path <> all (draft.hidden_paths)
  order by (a.question).position, a.path;
$$;

create function app_private.problems_but_signing(draft app_public.form_responses) returns app_public.problem[]
language sql stable as $$
  select array(
    select p from unnest(draft.problems) p
    where p.path not in (select s.path from app_private.signature_places(draft) s));
$$;

-- A response that holds its whole answers, as the staff member who is helping with it may read it.
create function app_private.as_assistant_reads(response app_public.form_responses, staff_id uuid)
returns app_public.form_responses
language plpgsql stable as $$
declare
  v_report_only text[] := app_private.report_only_refs(response.form_id);
begin
  if response.status = 'draft' then
    response.answers := response.answers - app_private.kept_from(response, staff_id);
    response.flaws := '{}';
  else
    response.answers := app_private.mask_ssns(response.form_id, response.answers) - v_report_only;
    response.visible_fields := array(select f from unnest(response.visible_fields) f where f <> all (v_report_only));
  end if;
  return response;
end;
$$;

create function app_private.note_typist(draft app_public.form_responses, staff_id uuid, sent jsonb) returns void
language plpgsql volatile as $$
begin
  perform app_private.record_event('form_assisted', t.provider_id, t.person_id, t.enrollment_id, t.id,
    details => jsonb_build_object('responseId', draft.id))
  from app_public.tasks t where t.id = draft.task_id and not exists (
    select from app_hidden.response_typists y
    where y.response_id = draft.id and y.typist_id = staff_id and y.revision is not null);
  insert into app_hidden.response_typists as y (response_id, provider_id, typist_id, revision, typed)
  select draft.id, draft.provider_id, staff_id, draft.revision,
    coalesce(jsonb_object_agg(q.ref, draft.answers -> q.ref), '{}')
  from app_private.form_questions q
  where q.form_id = draft.form_id and q.parent_ref is null and q.type <> 'calculated' and sent ? q.ref
  on conflict (response_id, provider_id, typist_id)
    do update set revision = excluded.revision, typed = y.typed || excluded.typed;
end;
$$;

-- Stores what staff typed. They sign nothing, and what the person signed before no longer stands once they change it.
create function app_private.store_assisted_draft(
  draft app_public.form_responses, before app_public.form_responses, staff_id uuid, sent jsonb
) returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_plan app_private.form_plan := app_private.plan_of(draft.form_id);
  v record;
begin
  for v in select * from app_private.answers_of_type(draft.form_id, draft.answers, 'signature') where sent <> '{}' loop
    if v.value not in (select b.value from app_private.answers_of_type(before.form_id, before.answers, 'signature') b)
    then
      perform app_hidden.fail('FORBIDDEN',
        'Staff cannot sign for someone. Hand them the device, or attach a paper copy that they signed.',
        jsonb_build_object('path', v.path));
    end if;
    draft.answers := draft.answers #- v.steps;
    draft.flaws := app_private.without_flaw(draft.flaws, v.steps);
  end loop;
  perform app_private.give_upload(n.file_id, staff_id, draft.person_id)
  from app_private.named_files(draft.form_id, draft.answers) n where sent ? n.steps[1];
  draft.flaws := app_private.take_files(draft, v_plan, sent, before);
  draft := app_private.store_draft(draft, v_plan, app_private.locale_of(draft.person_id));
  perform app_private.note_typist(draft, staff_id, sent);
  draft.problems := app_private.problems_but_signing(draft);
  return app_private.as_assistant_reads(draft, staff_id);
end;
$$;

-- A task's draft if the caller is staff who may fill it in now; else a row of nulls.
create function app_private.assisted_draft(task_id uuid) returns app_public.form_responses
language sql stable as $$
  select r.* from app_public.tasks t, app_private.top_response(t.id) r
  where t.id = assisted_draft.task_id and r.status = 'draft' and app_public.tasks_can_assist(t);
$$;

create function app_hidden.is_assisted_draft(response_id uuid) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.form_responses r
    where r.id = response_id and r.status = 'draft' and (app_private.assisted_draft(r.task_id)).id = r.id);
$$;
grant execute on function app_hidden.is_assisted_draft to hosthome_api;

create function app_private.typist_names(response_id uuid) returns text[]
language sql stable as $$
  select array(
    select p.name from app_hidden.response_typists t join app_public.people p on p.id = t.typist_id
    where t.response_id = typist_names.response_id order by p.name);
$$;
