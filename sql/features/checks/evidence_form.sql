-- A check's `evidence` names a form that staff fill in earlier in the workflow.
create function app_private.evidence_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select c.place || '.evidence', case
    when c.task ? 'each' then 'A check of each adult cannot rest on one form.'
    when f.task is null then 'The evidence must be the ref of an earlier form task with "respondent: staff".'
    else 'The evidence applies only under a condition, so the check needs the same "if".' end
  from app_private.workflow_tasks(definition) c
  left join app_private.workflow_tasks(definition) f
    on f.task ->> 'ref' = c.task ->> 'evidence' and f.position < c.position
      and f.task @> '{"kind": "form", "respondent": "staff"}'
  where c.task ->> 'kind' = 'check' and jsonb_typeof(c.task -> 'evidence') = 'string'
    and (f.task is null or c.task ? 'each' or (f.task ? 'if' and f.task -> 'if' is distinct from c.task -> 'if'));
$$;

-- The latest submission of a check's evidence, since its person last enrolled. A renewal's counts too.
create function app_private.evidence_submission(task app_public.tasks) returns app_public.form_responses
language plpgsql stable as $$
declare
  v_ref text := app_private.task_definition(task) ->> 'evidence';
begin
  return (
    select r from app_public.tasks t
    join app_public.enrollments e on e.id = t.enrollment_id
    join app_public.form_responses r on r.task_id = t.id and r.status = 'submitted'
    where t.person_id = task.person_id and t.ref = v_ref
      and e.created_at >= (app_private.main_enrollment(task.person_id)).created_at
    order by r.submitted_at desc, e.created_at desc, r.position desc limit 1);
end;
$$;

create function app_private.evidence_obstacle(task app_public.tasks) returns app_private.obstacle
language plpgsql stable as $$
declare
  v_response app_public.form_responses;
begin
  if task.kind <> 'check' or app_private.task_definition(task) ->> 'evidence' is null then
    return null;
  end if;
  v_response := app_private.evidence_submission(task);
  return coalesce(
    app_private.obstacle_if(
      not exists (
        select from app_public.tasks t where t.id = v_response.task_id and t.status = 'complete' and not t.waived),
      'INVALID_TRANSITION', 'This check needs its form as evidence. Fill in that form first.'),
    app_private.obstacle_if(
      app_private.has_moved_since(task, (
        select max(e.created_at) from app_public.events e
        where e.task_id = v_response.task_id and e.kind = 'form_submitted')),
      'INVALID_TRANSITION', 'That form was filled in before the move. Fill it in again for the new address.'),
    app_private.obstacle_if(
      exists (
        select from app_public.check_records c join app_public.tasks t on t.id = c.task_id
        where c.response_id = v_response.id and c.outcome = 'passed' and t.ref = task.ref),
      'INVALID_TRANSITION', 'This check was passed on that form before. Fill in the form again to renew it.'));
end;
$$;

-- A trigger, so that no way of recording a pass gets around it.
create function app_private.rest_on_evidence() returns trigger
language plpgsql volatile as $$
declare
  v_task app_public.tasks := (select t from app_public.tasks t where t.id = new.task_id);
begin
  perform app_private.require_clear(app_private.evidence_obstacle(v_task)) where new.outcome = 'passed';
  new.response_id := (app_private.evidence_submission(v_task)).id;
  return new;
end;
$$;
