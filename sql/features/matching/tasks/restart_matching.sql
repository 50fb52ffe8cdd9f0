create function app_private.restart_obstacle(match_task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.enrollment_status_obstacle(match_task, '{active, completed}'),
    app_private.done_if(match_task.match_id is null),
    app_private.obstacle_if((select m.live from app_public.matches m where m.id = match_task.match_id),
      'INVALID_TRANSITION', 'The match is still under way.'));
$$;

create function app_public.restart_matching(person_id uuid) returns app_public.enrollments
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  v_task := app_private.lock_task((app_private.main_match_task(person_id)).id, v_caller);
  perform app_private.require_clear(app_private.restart_obstacle(v_task));
  perform app_private.return_to_matching(m, person_id) from app_public.matches m where m.id = v_task.match_id;
  return (select e from app_public.enrollments e where e.id = v_task.enrollment_id);
end;
$$;

comment on function app_public.restart_matching is
$$@resultFieldName enrollment
Returns a guest whose stay has ended to choosing a host, without repeating onboarding. For that guest and staff.$$;
grant execute on function app_public.restart_matching to hosthome_api;
