create function app_public.end_stay(
  match_id uuid, reason app_public.exit_reason, destination app_public.exit_destination, ended_on date default null,
  remark text default null, find_another_host boolean default false, tell_host boolean default true
) returns app_public.stays
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'end_stay');
  v_stay app_public.stays := (select s from app_public.stays s where s.match_id = match_id);
  v_today date := app_private.provider_today(v_match.provider_id);
begin
  if exists (select from app_public.stay_exits x where x.stay_id = v_stay.id and x.reason = reason
    and x.destination = destination)
  then
    perform app_public.restart_matching(v_match.guest_id)
    where find_another_host and (app_private.main_match_task(v_match.guest_id)).match_id = match_id;
    return v_stay;
  end if;
  perform app_private.require_clear(app_private.match_obstacle(v_match, 'end_stay'));
  if reason is null or destination is null then
    perform app_hidden.fail('INVALID_INPUT', 'Give the reason and the destination.');
  elsif ended_on not between v_stay.started_on and v_today then
    perform app_hidden.fail('INVALID_INPUT', 'A stay ends between its first day and today.');
  end if;

  update app_public.stays s set ended_on = coalesce(ended_on, v_today), next_check_in_on = null
  where s.id = v_stay.id returning * into v_stay;
  insert into app_public.stay_exits (stay_id, provider_id, reason, destination)
  values (v_stay.id, v_stay.provider_id, reason, destination);
  v_match := app_private.advance_match(v_match, 'ended', remark);
  perform app_private.close_check_ins(v_match);
  perform app_private.schedule_exit_follow_ups(v_stay) where destination <> 'another_host';
  perform app_private.on_stay_ended(v_match, v_stay, reason);
  perform app_private.return_to_matching(v_match, v_match.host_id);
  perform app_private.notify_side(v_match, v_match.guest_id, 'stay_ended');
  perform app_private.notify_side(v_match, v_match.host_id, 'stay_ended') where tell_host is not false;
  perform app_public.restart_matching(v_match.guest_id) where find_another_host;
  return v_stay;
end;
$$;

comment on function app_public.end_stay is
$$@resultFieldName stay
@param reason Why it ended. SAFETY also alerts the admins and pauses the home, until one of them lifts the pause.
@param destination Where the guest went.
@param ended_on The day that they moved out. Today by default.
@param remark More about it, for the history.
@param find_another_host True also returns the guest to choosing a host, as `restartMatching` does.
@param tell_host False sends the host no message. They still see that the stay has ended if they sign in.
Ends a stay and frees the place, so that the host is offered again. The host never learns why, or where the guest went.
For staff.$$;
grant execute on function app_public.end_stay to hosthome_api;
