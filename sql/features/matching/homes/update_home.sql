create function app_private.resume_home_obstacle(home app_public.homes) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.done_if(not home.paused),
    app_private.obstacle_if(home.paused_for_safety, 'FORBIDDEN', case
      when home.person_id = app_hidden.caller_id() then 'Staff paused this home. Ask your coordinator about it.'
      else 'This home is paused for safety. An admin can lift the pause, with a reason.' end));
$$;

create function app_public.update_home(home_id uuid, capacity integer default null, paused boolean default null)
returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_home app_public.homes := app_private.lock_home(home_id);
begin
  perform app_private.require_clear(app_private.resume_home_obstacle(v_home)) where not paused;
  v_home.capacity := coalesce(capacity, v_home.capacity);
  v_home.paused := coalesce(paused, v_home.paused);
  return app_private.store_home(v_home);
end;
$$;
comment on function app_public.update_home is
$$@resultFieldName home
@param capacity How many guests' households can stay at once: 1 to 20.
@param paused Whether to stop being offered. Matches under way go on. A safety pause ends only by `liftSafetyPause`.
Changes what is given. For the host and staff.$$;

grant execute on function app_public.update_home to hosthome_api;
