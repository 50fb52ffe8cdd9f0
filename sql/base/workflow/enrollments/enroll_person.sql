create function app_private.enroll_obstacle(person app_public.people) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(app_hidden.is_staff(person.role) or person.status <> 'active',
      'INVALID_TRANSITION', 'Only an active guest or host can be enrolled.'),
    app_private.done_if((app_private.live_enrollment(person.id)).id is not null),
    app_private.obstacle_if(
      not exists (
        select from app_public.workflows w
        where w.provider_id = person.provider_id and w.role = person.role and w.status = 'available'),
      'CONFLICT', format('No workflow for the role %s is published.', person.role)));
$$;

create function app_public.enroll_person(person_id uuid) returns app_public.enrollments
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  perform app_private.require_clear(app_private.enroll_obstacle(v_person));
  return app_private.enroll(v_person);
end;
$$;

comment on function app_public.enroll_person is
$$@resultFieldName enrollment
Starts someone whose enrollment has ended afresh, in the available workflow. Returns the one under way if there is one.
For staff.$$;
grant execute on function app_public.enroll_person to hosthome_api;
