create function app_public.stop_exit_follow_ups(follow_up_id uuid) returns app_public.exit_follow_ups
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_follow_up app_public.exit_follow_ups := app_private.lock_exit_follow_up(follow_up_id, v_caller);
begin
  if not app_private.require_clear(app_private.exit_follow_up_obstacle(v_follow_up, 'stop', v_caller)) then
    return v_follow_up;
  end if;
  perform app_private.close_exit_follow_up(f, 'cancelled') from app_public.exit_follow_ups f
  where f.stay_id = v_follow_up.stay_id and f.status in ('scheduled', 'open');
  perform app_private.record_event(
    'follow_ups_stopped', v_caller.provider_id, (app_private.followed_match(v_follow_up)).guest_id);
  return (select f from app_public.exit_follow_ups f where f.id = follow_up_id);
end;
$$;

comment on function app_public.stop_exit_follow_ups is
$$@resultFieldName exitFollowUp
Cancels this follow-up and the stay's others that are not over, such as when the guest asks for no more. For staff.$$;
grant execute on function app_public.stop_exit_follow_ups to hosthome_api;
