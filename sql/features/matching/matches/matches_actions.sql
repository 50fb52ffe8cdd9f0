create function app_public.matches_actions(match app_public.matches) returns app_public.match_action[]
language plpgsql stable strict security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_match app_public.matches := app_private.find_match(v_caller, match.id);
  v_party app_public.match_party := app_private.party_of(v_caller, v_match);
begin
  return array(
    select a from unnest(enum_range(null::app_public.match_action)) a
    where coalesce(app_private.party_obstacle(v_party, a), app_private.match_obstacle(v_match, a)) is null);
end;
$$;

comment on function app_public.matches_actions is
  E'@notNull\nThe calls that are open to the caller now and would change something, so that a client knows which '
  'buttons to draw.';
grant execute on function app_public.matches_actions to hosthome_api;
