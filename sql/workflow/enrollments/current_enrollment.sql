create function app_public.current_enrollment() returns app_public.enrollments
language sql stable as $$
  select * from app_public.enrollments where person_id = (select app_hidden.caller_id()) and purpose = 'main'
  order by ended_at is null desc, created_at desc limit 1;
$$;

comment on function app_public.current_enrollment is
  'The caller''s main enrollment: the one under way, or else the latest. Null for staff.';
grant execute on function app_public.current_enrollment to hosthome_api;
