create function app_public.matches_counterpart_card(match app_public.matches) returns app_public.profile_card
language plpgsql stable strict security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_match app_public.matches := app_private.find_match(v_caller, match.id);
  v_card app_public.profile_card;
  v_rules jsonb;
begin
  select * into v_card from app_private.cards_for(v_caller, array[
    case v_caller.id when v_match.guest_id then v_match.host_id when v_match.host_id then v_match.guest_id end])
  where v_match.live and (v_match.held_until is null or v_match.held_until > now());
  if not found then
    return null;
  end if;
  select o.rules into v_rules from app_private.offered_house_rules o where o.match_id = v_match.id;
  -- Once there is an agreement, its rules are the only ones.
  if v_match.status >= 'confirmed' or (found and v_caller.id = v_match.guest_id) then
    v_card.house_rules := app_private.rule_lines(app_hidden.as_written_for_caller(v_rules));
  end if;
  return v_card;
end;
$$;

comment on function app_public.matches_counterpart_card is
$$The other side's card, whenever there is a `counterpart`. Its house rules are as they were when the guest chose, until
they move to the agreement.$$;
grant execute on function app_public.matches_counterpart_card to hosthome_api;
