create function app_public.accept_match(match_id uuid) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'accept');
begin
  if not app_private.require_clear(app_private.match_obstacle(v_match, 'accept')) then
    return v_match;
  elsif v_match.status = 'proposed' then
    return app_private.ask_host(v_match);
  end if;
  perform app_private.notify_side(v_match, v_match.guest_id, 'match_accepted');
  return app_private.advance_match(v_match, 'accepted');
end;
$$;

comment on function app_public.accept_match is
$$@resultFieldName match
Says yes: as the guest to a match that staff proposed, or as the host to a guest who chose them. To say no, use
`cancelMatch`.$$;
grant execute on function app_public.accept_match to hosthome_api;
