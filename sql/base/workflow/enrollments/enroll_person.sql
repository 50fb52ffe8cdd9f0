create function app_public.enroll_person(person_id uuid) returns app_public.enrollments
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
  v_enrollment app_public.enrollments;
begin
  if app_hidden.is_staff(v_person.role) or v_person.status <> 'active' then
    perform app_hidden.fail('INVALID_TRANSITION', 'Only an active guest or host can be enrolled.');
  end if;
  v_enrollment := app_private.enroll(v_person);
  if v_enrollment.id is null then
    perform app_hidden.fail('CONFLICT', format('No workflow for the role %s is published.', v_person.role));
  end if;
  return v_enrollment;
end;
$$;

comment on function app_public.enroll_person is
$$@resultFieldName enrollment
Starts someone whose enrollment has ended afresh, in the available workflow. Returns the one under way if there is one. For staff.$$;
grant execute on function app_public.enroll_person to hosthome_api;
