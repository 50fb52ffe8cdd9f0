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

create function app_public.pause_enrollment(enrollment_id uuid, reason text default null) returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_paused', reason);
$$;
comment on function app_public.pause_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Pauses an enrollment. Its open task is locked and keeps its work. For staff.$$;

create function app_public.resume_enrollment(enrollment_id uuid, reason text default null) returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_resumed', reason);
$$;
comment on function app_public.resume_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Resumes a paused enrollment where it was. For staff.$$;

create function app_public.decline_enrollment(enrollment_id uuid, reason text default null) returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_declined', reason);
$$;
comment on function app_public.decline_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Ends an enrollment by the provider's decision. For staff.$$;

create function app_public.withdraw_enrollment(enrollment_id uuid, reason text default null) returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_caller(), enrollment_id, 'enrollment_withdrawn', reason);
$$;
comment on function app_public.withdraw_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Ends an enrollment by the person's own choice. They can call it, or staff on their behalf.$$;

grant execute on function
  app_public.pause_enrollment, app_public.resume_enrollment, app_public.decline_enrollment, app_public.withdraw_enrollment
to hosthome_api;
