create function app_public.send_exit_follow_up(follow_up_id uuid) returns app_public.exit_follow_ups
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_follow_up app_public.exit_follow_ups := app_private.lock_exit_follow_up(follow_up_id, v_caller);
begin
  if not app_private.require_clear(app_private.exit_follow_up_obstacle(v_follow_up, 'send', v_caller)) then
    return v_follow_up;
  end if;
  return app_private.start_follow_up_task(v_follow_up, 'participant');
end;
$$;

comment on function app_public.send_exit_follow_up is
$$@resultFieldName exitFollowUp
Asks the guest to answer an open follow-up that was not sent by itself, as after an exit for safety. For staff.$$;
grant execute on function app_public.send_exit_follow_up to hosthome_api;
