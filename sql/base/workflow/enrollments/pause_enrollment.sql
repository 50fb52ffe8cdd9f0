create function app_public.pause_enrollment(enrollment_id uuid, reason text default null) returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_paused', reason);
$$;

comment on function app_public.pause_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Pauses an enrollment. Its open task is locked and keeps its work. For staff.$$;
grant execute on function app_public.pause_enrollment to hosthome_api;
