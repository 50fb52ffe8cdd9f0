create function app_private.change_enrollment(caller app_public.people, enrollment_id uuid, event text, reason text)
returns app_public.enrollments
language plpgsql volatile as $$
begin
  if not exists (
    select from app_public.enrollments e
    where e.id = enrollment_id and app_private.can_reach(caller, e.provider_id, e.person_id)
  ) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such enrollment.');
  end if;
  perform app_private.lock_matching(caller.provider_id);
  return app_private.transition_enrollment(enrollment_id, event, reason);
end;
$$;
