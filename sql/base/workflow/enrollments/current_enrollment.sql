-- Every dashboard starts here, so one look-up of the caller serves for the row and for the texts below it.
create function app_public.current_enrollment() returns app_public.enrollments
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  perform app_private.remember_language(v_caller.language);
  return app_private.main_enrollment(v_caller.id);
end;
$$;

comment on function app_public.current_enrollment is
  'The caller''s main enrollment: the one under way, or else the latest. Null for staff.';
grant execute on function app_public.current_enrollment to hosthome_api;
