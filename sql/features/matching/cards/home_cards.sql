create function app_public.home_cards(home_ids uuid[]) returns app_public.profile_card[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if cardinality(home_ids) > 50 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'Ask for at most 50 cards at a time.');
  end if;
  return array(
    select c from app_private.cards_for(v_caller, array(
      select h.person_id from app_public.homes h where h.id = any (home_ids) order by array_position(home_ids, h.id))
    ) c);
end;
$$;

comment on function app_public.home_cards is
$$@param home_ids Those of one page of `candidates`, 50 at most.
The cards of these homes, in the same order. A home that the caller may not see now is left out.$$;
grant execute on function app_public.home_cards to hosthome_api;
