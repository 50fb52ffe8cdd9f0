-- Lays out a workflow's groups and tasks, without those that do not apply. A task that the enrollment has already
-- takes its new place.
create function app_private.create_tasks(enrollment app_public.enrollments, definition jsonb) returns void
language sql volatile as $$
  with applying as (
    select t.* from app_private.workflow_tasks(definition) t, app_private.skipped_tasks(enrollment) s (refs)
    where (t.task ->> 'ref' = any (s.refs)) is not true
  ), groups as (
    insert into app_public.task_groups (provider_id, person_id, enrollment_id, position, ref, any_order, texts)
    select enrollment.provider_id, enrollment.person_id, enrollment.id, g.position, g.item ->> 'ref',
      g.item @> '{"anyOrder": true}',
      jsonb_strip_nulls(jsonb_build_object('title', g.item -> 'title', 'description', g.item -> 'description'))
    from app_private.list_items(definition -> 'groups', '') g
    where g.position in (select a.group_position from applying a)
    returning id, position, any_order
  )
  insert into app_public.tasks (
    provider_id, person_id, enrollment_id, task_group_id, position, ref, kind, form_code, joint, any_order,
    respondent, shared, texts)
  select enrollment.provider_id, enrollment.person_id, enrollment.id, g.id, t.position, t.task ->> 'ref', k.kind,
    t.task ->> 'form', t.task @> '{"joint": true}', g.any_order,
    coalesce(t.task ->> 'respondent', 'participant')::app_public.respondent,
    coalesce(t.task ->> 'respondent', 'participant') = 'participant' or t.task @> '{"shared": true}',
    k.default_texts || (
      select jsonb_object_agg(key, value) from jsonb_each(jsonb_strip_nulls(t.task))
      where key in ('title', 'description', 'linkText', 'linkUrl'))
  from applying t
  join groups g on g.position = t.group_position
  join app_private.task_kinds k on k.kind::text = t.task ->> 'kind'
  on conflict on constraint one_task_per_ref
  do update set
    task_group_id = excluded.task_group_id, position = excluded.position, texts = excluded.texts,
    joint = excluded.joint, any_order = excluded.any_order, shared = excluded.shared;
$$;

-- The groups that an enrollment is laid out from. One for a further match starts at the group of its match task.
create function app_private.enrollment_plan(enrollment app_public.enrollments) returns jsonb
language sql stable as $$
  select jsonb_build_object('groups', jsonb_agg(g.item order by g.position))
  from app_public.workflows w, app_private.list_items(w.definition -> 'groups', '') g
  where w.id = enrollment.workflow_id and (enrollment.purpose <> 'match' or g.position >= (
    select t.group_position from app_private.workflow_tasks(w.definition) t where t.task ->> 'kind' = 'match'));
$$;

-- Makes an enrollment's groups and tasks those of its workflow again, after some were retired, the workflow changed or
-- a condition did.
create function app_private.lay_out_again(enrollment app_public.enrollments) returns void
language plpgsql volatile as $$
declare
  v_plan jsonb := app_private.enrollment_plan(enrollment);
  v_match_task app_public.tasks := (
    select t from app_public.tasks t where t.enrollment_id = enrollment.id and t.kind = 'match');
begin
  perform app_private.follow_conditions(enrollment, v_plan, v_match_task.match_id);
  -- Negative positions are out of the way of the new ones.
  update app_public.tasks t set task_group_id = null, position = -t.position where t.enrollment_id = enrollment.id;
  delete from app_public.task_groups g where g.enrollment_id = enrollment.id;
  perform app_private.create_tasks(enrollment, v_plan);
  update app_public.tasks t set match_id = v_match_task.match_id
  where t.enrollment_id = enrollment.id and t.position > v_match_task.position and v_match_task.match_id is not null;
  perform app_private.refresh_task_group(g.id) from app_public.task_groups g where g.enrollment_id = enrollment.id;
end;
$$;
