create function app_public.update_home(home_id uuid, capacity integer default null, paused boolean default null)
returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_home app_public.homes := app_private.lock_home(home_id);
begin
  if v_home.paused_for_safety and not paused then
    perform app_hidden.fail('FORBIDDEN',
      case when v_home.person_id = app_hidden.caller_id() then 'Staff paused this home. Ask your coordinator about it.'
      else 'This home is paused for safety. An admin can lift the pause, with a reason.' end);
  end if;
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
