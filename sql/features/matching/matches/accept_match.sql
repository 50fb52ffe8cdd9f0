create function app_public.accept_match(match_id uuid, person_id uuid default null) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'accept', person_id);
begin
  if not app_private.require_clear(app_private.match_obstacle(v_match, 'accept', actor_id => person_id)) then
    return v_match;
  end if;
  perform app_private.note_recorded_answer(v_match, person_id, 'accept');
  if v_match.status = 'proposed' then
    return app_private.ask_host(v_match);
  end if;
  perform app_private.notify_side(v_match, v_match.guest_id, 'match_accepted');
  return app_private.advance_match(v_match, 'accepted');
end;
$$;

comment on function app_public.accept_match is
$$@resultFieldName match
@param person_id For staff who `canAssist`: the guest or host who said so in person.
Says yes: as the guest to a match that staff proposed, or as the host to a guest who chose them. To say no, use
`cancelMatch`.$$;
grant execute on function app_public.accept_match to hosthome_api;
