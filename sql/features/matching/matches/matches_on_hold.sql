create function app_public.matches_on_hold(match app_public.matches) returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
  v_match app_public.matches := (select m from app_public.matches m where m.id = match.id);
  v_party app_public.match_party := app_private.party_of(v_caller, v_match);
begin
  -- A host who lives with their guest could tell from the hold that the guest had spoken up.
  return v_party is not null and not (v_party = 'host' and v_match.status = 'staying')
    and app_private.is_on_hold(v_match);
end;
$$;

comment on function app_public.matches_on_hold is
$$@notNull
Whether the match cannot go on for now. Staff find why in the host's `unfitReasons` and the guest's `guestHolds`.
A host is not told during a stay.$$;
grant execute on function app_public.matches_on_hold to hosthome_api;
