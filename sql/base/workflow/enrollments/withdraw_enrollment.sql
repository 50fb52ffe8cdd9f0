create function app_public.withdraw_enrollment(enrollment_id uuid, reason text default null)
returns app_public.enrollments
language sql volatile security definer set search_path = '' as $$
  select app_private.change_enrollment(app_private.require_caller(), enrollment_id, 'enrollment_withdrawn', reason);
$$;

comment on function app_public.withdraw_enrollment is
$$@resultFieldName enrollment
@param reason Why, for the history. Only staff read it.
Ends an enrollment by the person's own choice. They can call it, or staff on their behalf.$$;
grant execute on function app_public.withdraw_enrollment to hosthome_api;
