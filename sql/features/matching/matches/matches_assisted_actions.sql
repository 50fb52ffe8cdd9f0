create function app_public.matches_assisted_actions(match app_public.matches, side app_public.match_party)
returns app_public.match_action[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_match app_public.matches := app_private.find_match(v_caller, match.id);
begin
  return array(
    select a
    from app_public.people p, unnest('{accept, confirm, sign_agreement, cancel_match}'::app_public.match_action[]) a
    where p.id in (v_match.guest_id, v_match.host_id) and app_private.party_of(p, v_match) = side
      and coalesce(app_private.assistant_obstacle(v_caller, p.id),
        app_private.match_obstacle(v_match, a, actor_id => p.id)) is null);
end;
$$;

comment on function app_public.matches_assisted_actions is
$$@notNull
@param side GUEST or HOST.
What the caller can record for one side now, by giving their `personId`. SIGN_AGREEMENT stands for `handOver` and
`signOnPaper`. For staff.$$;
grant execute on function app_public.matches_assisted_actions to hosthome_api;
