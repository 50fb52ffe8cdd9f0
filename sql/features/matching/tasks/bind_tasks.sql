-- The match task and all after it serve this match.
create function app_private.bind_tasks(match app_public.matches, enrollment_id uuid) returns void
language sql volatile as $$
  update app_public.tasks t set match_id = match.id
  where t.enrollment_id = bind_tasks.enrollment_id
    and t.position >= (
      select f.position from app_public.tasks f where f.enrollment_id = t.enrollment_id and f.kind = 'match');
$$;

-- A workflow from the group of its match task on.
create function app_private.matching_part(definition jsonb) returns jsonb
language sql stable as $$
  select jsonb_build_object('groups', jsonb_agg(g.item order by g.index))
  from app_private.json_items(definition -> 'groups') g
  where g.index + 1 >= (
    select t.group_position from app_private.workflow_tasks(definition) t where t.task ->> 'kind' = 'match');
$$;

-- A host's main enrollment serves one match. A further one at the same time gets an enrollment of
-- its own, with just the matching groups, so that each goes at its own pace.
create function app_private.host_enrollment_for_match(host_id uuid) returns uuid
language plpgsql volatile as $$
declare
  v_task app_public.tasks := app_private.lock_task((app_private.main_match_task(host_id)).id);
  v_main app_public.enrollments := (select e from app_public.enrollments e where e.id = v_task.enrollment_id);
begin
  if v_task.match_id is null and v_task.waiting_on is not null then
    return v_main.id;
  end if;
  return app_private.start_side_enrollment(
    v_main, 'match',
    app_private.matching_part((select w.definition from app_public.workflows w where w.id = v_main.workflow_id)));
end;
$$;

create function app_private.start_side_enrollment(
  main app_public.enrollments, purpose app_public.enrollment_purpose, definition jsonb
) returns uuid
language plpgsql volatile as $$
declare
  v_enrollment app_public.enrollments;
begin
  insert into app_public.enrollments (provider_id, person_id, workflow_id, purpose)
  values (main.provider_id, main.person_id, main.workflow_id, purpose)
  returning * into v_enrollment;
  perform app_private.create_tasks(v_enrollment, definition);
  perform app_private.settle_enrollment(v_enrollment.id);
  return v_enrollment.id;
end;
$$;
