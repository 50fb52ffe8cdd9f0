create function app_public.confirm_match(match_id uuid, person_id uuid default null) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'confirm', person_id);
  v_is_guest boolean := coalesce(person_id, app_hidden.caller_id()) = v_match.guest_id;
begin
  if not app_private.require_clear(app_private.match_obstacle(v_match, 'confirm', actor_id => person_id)) then
    return v_match;
  end if;

  perform app_private.note_recorded_answer(v_match, person_id, 'confirm');
  update app_public.matches m set
    guest_confirmed_at = case when v_is_guest then now() else m.guest_confirmed_at end,
    host_confirmed_at = case when v_is_guest then m.host_confirmed_at else now() end
  where m.id = match_id returning * into v_match;
  if num_nulls(v_match.guest_confirmed_at, v_match.host_confirmed_at) > 0 then
    perform app_private.record_match_event(v_match, 'match_half_confirmed');
    perform app_private.sync_match_tasks(match_id);
    return v_match;
  end if;

  perform app_private.draw_up_agreement(v_match);
  return app_private.advance_match(v_match, 'confirmed');
end;
$$;

comment on function app_public.confirm_match is
$$@resultFieldName match
@param person_id For staff who `canAssist`: the guest or host who said so in person.
After the meeting, says that the caller wants to go on. Once both have, they get each other's contact details and the
agreement.$$;
grant execute on function app_public.confirm_match to hosthome_api;
