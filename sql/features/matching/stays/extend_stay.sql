create function app_public.extend_stay(match_id uuid, planned_end_on date, reason text default null)
returns app_public.stays
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'extend_stay');
  v_stay app_public.stays := (select s from app_public.stays s where s.match_id = match_id);
begin
  perform app_private.require_clear(app_private.match_obstacle(v_match, 'extend_stay'));
  if planned_end_on = v_stay.planned_end_on then
    return v_stay;
  elsif (planned_end_on > v_stay.planned_end_on and isfinite(planned_end_on)) is not true then
    perform app_hidden.fail('INVALID_INPUT', format('The new last day must come after %s.', v_stay.planned_end_on));
  end if;

  perform app_private.record_match_event(
    v_match, 'stay_extended', reason, jsonb_build_object('from', v_stay.planned_end_on, 'to', planned_end_on));
  update app_public.stays s set planned_end_on = planned_end_on where s.id = v_stay.id returning * into v_stay;
  perform app_private.notify_both_sides(v_match, 'stay_extended');
  return v_stay;
end;
$$;

comment on function app_public.extend_stay is
$$@resultFieldName stay
@param planned_end_on The new planned last day.
@param reason Why, for the history.
Moves a stay's planned end later, and tells both sides. For staff.$$;
grant execute on function app_public.extend_stay to hosthome_api;
