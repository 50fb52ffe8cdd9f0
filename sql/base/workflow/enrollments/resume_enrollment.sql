create function app_public.resume_enrollment(enrollment_id uuid, reason text default null)
returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_resumed', reason);
$$;

comment on function app_public.resume_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Resumes a paused enrollment where it was. For staff.$$;
grant execute on function app_public.resume_enrollment to hosthome_api;
