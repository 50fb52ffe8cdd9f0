create function app_public.matches_actions(match app_public.matches) returns app_public.match_action[]
language plpgsql stable strict security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_match app_public.matches := app_private.find_match(v_caller, match.id);
  v_party app_public.match_party := app_private.party_of(v_caller, v_match);
  v_agreement app_public.agreements := (select a from app_public.agreements a where a.match_id = v_match.id);
  -- The kind of the caller's task that waits on them. `turn_in_match` keeps that in step with the match.
  v_turn app_public.task_kind := (
    select t.kind from app_public.tasks t
    where t.match_id = v_match.id and t.person_id = v_caller.id and t.kind in ('match', 'agreement') and t.waiting_on = 'participant');
  v_is_on_hold boolean := app_private.is_on_hold(v_match);
begin
  return array(
    select a.action::app_public.match_action from (values
      ('accept', v_turn = 'match' and v_match.held_until > now()),
      ('confirm', v_turn = 'agreement' and v_match.status = 'accepted'),
      ('edit_agreement', v_match.status in ('confirmed', 'agreed')),
      ('sign_agreement', v_match.status = 'confirmed' and v_agreement.starts_on is not null and case v_party
        when 'staff' then app_private.signs_as_staff(v_match)
          and not exists (select from app_public.agreement_signatures s where s.agreement_id = v_agreement.id and s.party = 'staff')
        else v_turn = 'agreement' end),
      ('cancel_match', v_match.status < 'staying'),
      ('start_stay', v_party = 'staff' and v_match.status = 'agreed'),
      ('extend_stay', v_party = 'staff' and v_match.status = 'staying'),
      ('end_stay', v_party = 'staff' and v_match.status = 'staying'),
      ('raise_concern', v_party <> 'staff'),
      ('restart_matching', v_party <> 'host' and v_match.status = 'ended' and exists (
        select from app_private.main_match_task(v_match.guest_id) t join app_public.enrollments e on e.id = t.enrollment_id
        where t.match_id = v_match.id and e.status in ('active', 'completed')))
    ) a (action, applies)
    where a.applies and (not v_is_on_hold or a.action in ('cancel_match', 'end_stay', 'raise_concern')));
end;
$$;

comment on function app_public.matches_actions is
  E'@notNull\nThe calls that are open to the caller now and would change something, so that a client knows which buttons to draw.';
grant execute on function app_public.matches_actions to hosthome_api;
