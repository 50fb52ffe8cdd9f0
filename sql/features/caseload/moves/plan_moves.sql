-- A task is kept when the newer workflow has one with its ref, of its kind, on its form and for its respondent.
create function app_private.is_kept(task app_public.tasks, definition jsonb) returns boolean
language sql stable as $$
  select definition @> jsonb_build_object('groups', jsonb_build_array(jsonb_build_object('tasks', jsonb_build_array(
    jsonb_strip_nulls(jsonb_build_object('ref', task.ref, 'kind', task.kind, 'form', task.form_code))))))
    and task.respondent::text = coalesce(jsonb_path_query_first(
      definition, '$.groups[*].tasks[*] ? (@.ref == $ref)', jsonb_build_object('ref', task.ref)) ->> 'respondent',
      'participant');
$$;

create function app_private.find_workflow(admin app_public.people, workflow_id uuid) returns app_public.workflows
language plpgsql stable as $$
declare
  v_workflow app_public.workflows;
begin
  select * into v_workflow from app_public.workflows w where w.id = workflow_id and w.provider_id = admin.provider_id;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such workflow.');
  end if;
  return v_workflow;
end;
$$;

-- A match ties two people's tasks together, so one side's cannot be changed under it.
create function app_private.is_movable(enrollment app_public.enrollments) returns boolean
language sql stable as $$
  select enrollment.status not in ('declined', 'withdrawn')
    and enrollment.purpose not in ('renewal', 'extra_form', 'follow_up')
    and not exists (select from app_public.tasks t where t.enrollment_id = enrollment.id and t.match_id is not null);
$$;

-- The enrollments that would move: those named, or else all that are under way on an older version.
create function app_private.enrollments_to_move(
  admin app_public.people, target app_public.workflows, enrollment_ids uuid[]
) returns setof app_public.enrollments
language plpgsql stable as $$
begin
  if exists (
    select from unnest(enrollment_ids) i (id)
    where not exists (select from app_public.enrollments e where e.id = i.id
      and app_private.can_reach(admin, e.provider_id, e.person_id))
  ) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such enrollment.');
  elsif exists (
    select from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
    where e.id = any (enrollment_ids)
      and (w.role <> target.role or w.version > target.version or not app_private.is_movable(e))
  ) then
    perform app_hidden.fail('INVALID_TRANSITION',
      'An enrollment moves only to a newer version for its role, and not once declined, withdrawn or matched.');
  end if;

  return query
  select e.* from app_public.enrollments e join app_public.workflows w on w.id = e.workflow_id
  where w.provider_id = target.provider_id and w.role = target.role and w.version < target.version
    and coalesce(e.id = any (enrollment_ids), e.ended_at is null) and app_private.is_movable(e)
    and app_private.can_reach(admin, e.provider_id, e.person_id)
  order by e.id;
end;
$$;

create function app_private.plan_move(enrollment app_public.enrollments, target app_public.workflows)
returns app_public.enrollment_move
language sql stable as $$
  with skipped (ref) as (
    select unnest(app_private.skipped_tasks(
      jsonb_populate_record(enrollment, jsonb_build_object('workflow_id', target.id))))
  ), old as (
    select t.id, t.ref, t.kind, t.position, t.status,
      app_private.is_kept(t, target.definition) and t.ref not in (select ref from skipped) as kept
    from app_public.tasks t where t.enrollment_id = enrollment.id
  ), new as (
    select n.task ->> 'ref' as ref, n.position,
      case when app_private.is_work_done(o.id, o.kind, n.task) then 'complete' else o.status end as status
    from app_private.workflow_tasks(target.definition) n left join old o on o.kept and o.ref = n.task ->> 'ref'
    where n.task ->> 'ref' not in (select ref from skipped)
  )
  select enrollment.id, enrollment.person_id,
    (select w.version from app_public.workflows w where w.id = enrollment.workflow_id),
    array(select ref from new where status is not null order by position),
    array(select ref from new where status is null order by position),
    array(select ref from old where not kept order by position),
    (select ref from new where status is distinct from 'complete' order by position limit 1);
$$;
