create function app_public.start_stay(match_id uuid, started_on date default null) returns app_public.stays
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'start_stay');
  v_stay app_public.stays := (select s from app_public.stays s where s.match_id = match_id);
  v_today date := app_private.provider_today(v_match.provider_id);
  v_start date := coalesce(started_on, v_today);
  v_planned_end date := (select a.planned_end_on from app_public.agreements a where a.match_id = match_id);
begin
  if not app_private.require_clear(app_private.match_obstacle(v_match, 'start_stay')) then
    return v_stay;
  end if;
  if v_start not between v_today - 365 and least(v_today, v_planned_end) then
    perform app_hidden.fail('INVALID_INPUT',
      'A stay starts today or within the past year, and by the agreement''s planned last day.');
  end if;

  insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, next_check_in_on)
  values (
    v_match.provider_id, match_id, v_start, v_planned_end, v_start + app_private.check_in_days(v_match.provider_id))
  returning * into v_stay;
  perform app_private.advance_match(v_match, 'staying');
  perform app_private.notify_both_sides(v_match, 'stay_started');
  return v_stay;
end;
$$;

comment on function app_public.start_stay is
$$@resultFieldName stay
@param started_on The day that the guest moved in. Today by default.
Records that a guest with a signed agreement has moved in. For staff.$$;
grant execute on function app_public.start_stay to hosthome_api;
