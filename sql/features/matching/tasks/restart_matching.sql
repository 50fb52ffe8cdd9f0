create function app_public.restart_matching(person_id uuid) returns app_public.enrollments
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks;
  v_match app_public.matches;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  v_task := app_private.lock_task((app_private.main_match_task(person_id)).id, v_caller);
  perform app_private.require_enrollment_status(v_task.enrollment_id, '{active, completed}');
  select * into v_match from app_public.matches m where m.id = v_task.match_id;
  if v_match.live then
    perform app_hidden.fail('INVALID_TRANSITION', 'The match is still under way.');
  end if;
  perform app_private.return_to_matching(v_match, person_id);
  return (select e from app_public.enrollments e where e.id = v_task.enrollment_id);
end;
$$;

comment on function app_public.restart_matching is
$$@resultFieldName enrollment
Returns a guest whose stay has ended to choosing a host, without repeating onboarding. For that guest and staff.$$;
grant execute on function app_public.restart_matching to hosthome_api;
