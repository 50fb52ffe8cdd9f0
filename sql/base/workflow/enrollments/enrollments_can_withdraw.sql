create function app_public.enrollments_can_withdraw(enrollment app_public.enrollments) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.enrollments e, app_hidden.caller() c
    where e.id = enrollment.id and app_private.can_reach(c, e.provider_id, e.person_id)
      and app_private.enrollment_obstacle(e, 'enrollment_withdrawn') is null);
$$;

comment on function app_public.enrollments_can_withdraw is
  E'@notNull\nWhether the caller can end it with `withdrawEnrollment` now.';
grant execute on function app_public.enrollments_can_withdraw to hosthome_api;
