create function app_public.accept_match(match_id uuid) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, '{guest, host}');
  v_awaited app_public.match_status := case app_hidden.caller_id() when v_match.guest_id then 'proposed' else 'chosen' end;
begin
  if v_match.live and v_match.status > v_awaited then
    return v_match;
  end if;
  perform app_private.require_match_status(v_match, array[v_awaited]);
  perform app_private.require_match_task(v_match, 'match');
  perform app_private.before_match_step(v_match.host_id);
  if v_awaited = 'proposed' then
    return app_private.ask_host(v_match);
  end if;
  perform app_private.notify_side(v_match, v_match.guest_id, 'match_accepted');
  return app_private.advance_match(v_match, 'accepted');
end;
$$;

comment on function app_public.accept_match is
$$@resultFieldName match
Says yes: as the guest to a match that staff proposed, or as the host to a guest who chose them. To say no, use `cancelMatch`.$$;
grant execute on function app_public.accept_match to hosthome_api;
