create function app_private.live_enrollment(person_id uuid) returns app_public.enrollments
language sql stable as $$
  select * from app_public.enrollments e
  where e.person_id = live_enrollment.person_id and e.ended_at is null and e.purpose = 'main';
$$;

-- The one under way, or else the latest.
create function app_private.main_enrollment(person_id uuid) returns app_public.enrollments
language plpgsql stable as $$
declare
  v_enrollment app_public.enrollments;
begin
  select * into v_enrollment from app_public.enrollments e
  where e.person_id = main_enrollment.person_id and e.purpose = 'main'
  order by e.ended_at is null desc, e.created_at desc limit 1;
  return case when found then v_enrollment end;
end;
$$;

create function app_private.main_enrollment_id(person_id uuid) returns uuid
language sql stable as $$
  select (app_private.main_enrollment(person_id)).id;
$$;

-- Lays out a workflow's groups and tasks. A task that the enrollment has already takes its new place.
create function app_private.create_tasks(enrollment app_public.enrollments, definition jsonb) returns void
language sql volatile as $$
  with groups as (
    insert into app_public.task_groups (provider_id, person_id, enrollment_id, position, ref, texts)
    select enrollment.provider_id, enrollment.person_id, enrollment.id, g.position, g.item ->> 'ref',
      jsonb_strip_nulls(jsonb_build_object('title', g.item -> 'title', 'description', g.item -> 'description'))
    from app_private.list_items(definition -> 'groups', '') g
    returning id, position
  )
  insert into app_public.tasks (
    provider_id, person_id, enrollment_id, task_group_id, position, ref, kind, form_code, joint, texts)
  select enrollment.provider_id, enrollment.person_id, enrollment.id, g.id, t.position, t.task ->> 'ref', k.kind,
    t.task ->> 'form', t.task @> '{"joint": true}',
    k.default_texts || (
      select jsonb_object_agg(key, value) from jsonb_each(jsonb_strip_nulls(t.task))
      where key in ('title', 'description', 'linkText', 'linkUrl'))
  from app_private.workflow_tasks(definition) t
  join groups g on g.position = t.group_position
  join app_private.task_kinds k on k.kind::text = t.task ->> 'kind'
  on conflict on constraint one_task_per_ref
  do update set
    task_group_id = excluded.task_group_id, position = excluded.position, texts = excluded.texts,
    joint = excluded.joint;
$$;

-- Makes an enrollment's groups and tasks those of its workflow again, after some were retired or the workflow changed.
create function app_private.lay_out_again(enrollment app_public.enrollments) returns void
language sql volatile as $$
  -- Negative positions are out of the way of the new ones.
  update app_public.tasks t set task_group_id = null, position = -t.position where t.enrollment_id = enrollment.id;
  delete from app_public.task_groups g where g.enrollment_id = enrollment.id;
  select app_private.create_tasks(enrollment, w.definition) from app_public.workflows w
  where w.id = enrollment.workflow_id;
  select app_private.refresh_task_group(g.id) from app_public.task_groups g where g.enrollment_id = enrollment.id;
$$;

-- Returns the person's live enrollment, starting one in the available workflow if they have none.
create function app_private.enroll(person app_public.people) returns app_public.enrollments
language plpgsql volatile as $$
declare
  v_workflow app_public.workflows;
  v_enrollment app_public.enrollments := app_private.live_enrollment(person.id);
begin
  select * into v_workflow from app_public.workflows w
  where w.provider_id = person.provider_id and w.role = person.role and w.status = 'available';
  if v_enrollment.id is not null or v_workflow.id is null then
    return v_enrollment;
  end if;

  insert into app_public.enrollments (provider_id, person_id, workflow_id)
  values (person.provider_id, person.id, v_workflow.id)
  returning * into v_enrollment;
  perform app_private.create_tasks(v_enrollment, v_workflow.definition);
  perform app_private.record_event(
    'enrollment_created', person.provider_id, person.id, v_enrollment.id, to_status => 'active');
  perform app_private.settle_enrollment(v_enrollment.id);
  return v_enrollment;
end;
$$;
