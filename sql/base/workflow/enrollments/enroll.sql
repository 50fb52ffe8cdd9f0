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
