create function app_public.decline_enrollment(enrollment_id uuid, reason text default null)
returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_staff(), enrollment_id, 'enrollment_declined', reason);
$$;

comment on function app_public.decline_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Ends an enrollment by the provider's decision. For staff.$$;
grant execute on function app_public.decline_enrollment to hosthome_api;
