create function app_private.party_obstacle(party app_public.match_party, action app_public.match_action)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    party::text <> all (p.parties), 'FORBIDDEN', format('This is for: %s.', array_to_string(p.parties, ', ')))
  from (select case
    when action in ('accept', 'confirm', 'raise_concern') then '{guest, host}'
    when action in ('start_stay', 'extend_stay', 'end_stay') then '{staff}'
    when action = 'restart_matching' then '{guest, staff}'
    else '{guest, host, staff}'
  end::text[]) p (parties);
$$;

create function app_private.match_status_obstacle(match app_public.matches, statuses app_public.match_status[])
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(
      match.status <> all (statuses), 'INVALID_TRANSITION', format('The match is %s.', match.status)),
    app_private.obstacle_if(match.held_until <= now(), 'INVALID_TRANSITION', 'The time to answer has run out.'));
$$;

-- A person acts on a match through their own task for it, which must be open.
create function app_private.own_task_obstacle(match app_public.matches, kind app_public.task_kind, actor_id uuid)
returns app_private.obstacle
language plpgsql stable as $$
begin
  return (
    select app_private.closed_obstacle(t) from app_public.tasks t
    where t.match_id = match.id and t.kind = own_task_obstacle.kind and t.person_id = actor_id);
end;
$$;

-- What stops the caller, or the side `actor_id`, once `party_obstacle` has let them by. `stale` is a signer's
-- out-of-date revision.
create function app_private.match_obstacle(
  match app_public.matches, action app_public.match_action, stale app_private.obstacle default null,
  actor_id uuid default null
) returns app_private.obstacle
language plpgsql stable as $$
declare
  v_actor app_public.people := case when actor_id is null then app_hidden.caller()
    else (select p from app_public.people p where p.id = actor_id) end;
  v_party app_public.match_party := app_private.party_of(v_actor, match);
  v_awaited app_public.match_status := case v_party when 'guest' then 'proposed' else 'chosen' end;
begin
  return case action
    when 'accept' then coalesce(
      app_private.done_if(match.live and match.status > v_awaited),
      app_private.match_status_obstacle(match, array[v_awaited]),
      app_private.own_task_obstacle(match, 'match', v_actor.id),
      app_private.match_step_obstacle(match))
    when 'confirm' then coalesce(
      app_private.done_if(match.live
        and (case v_party when 'guest' then match.guest_confirmed_at else match.host_confirmed_at end) is not null),
      app_private.match_status_obstacle(match, '{accepted}'),
      app_private.match_step_obstacle(match),
      app_private.own_task_obstacle(match, 'agreement', v_actor.id))
    when 'edit_agreement' then coalesce(
      app_private.match_status_obstacle(match, '{confirmed, agreed}'), app_private.match_step_obstacle(match))
    when 'sign_agreement' then coalesce(
      app_private.obstacle_if(
        v_party = 'staff'
          and not (app_hidden.is_entrusted_with(match.guest_id) or app_hidden.is_entrusted_with(match.host_id)),
        'FORBIDDEN', 'The guest''s or the host''s coordinator signs, or an admin.'),
      app_private.match_status_obstacle(match, '{confirmed, agreed}'),
      app_private.match_step_obstacle(match),
      stale,
      app_private.done_if(exists (
        select from app_public.agreements a join app_public.agreement_signatures s on s.agreement_id = a.id
        where a.match_id = match.id and s.party = v_party)),
      app_private.obstacle_if((select a.starts_on from app_public.agreements a where a.match_id = match.id) is null,
        'INVALID_TRANSITION', 'The agreement needs its dates before anyone signs.'),
      app_private.own_task_obstacle(match, 'agreement', v_actor.id))
    when 'cancel_match' then coalesce(
      app_private.done_if(match.status = 'cancelled'),
      app_private.obstacle_if(
        match.status in ('staying', 'ended'), 'INVALID_TRANSITION', 'The stay has started. Staff can end it.'))
    when 'start_stay' then coalesce(
      app_private.done_if(match.status = 'staying'),
      app_private.match_status_obstacle(match, '{agreed}'),
      app_private.match_step_obstacle(match))
    when 'extend_stay' then coalesce(
      app_private.match_status_obstacle(match, '{staying}'), app_private.match_step_obstacle(match))
    when 'end_stay' then app_private.match_status_obstacle(match, '{staying}')
    when 'restart_matching' then (
      select coalesce(app_private.done_if(t.match_id <> match.id), app_private.restart_obstacle(t))
      from app_private.main_match_task(match.guest_id) t)
  end;
end;
$$;

-- What stops a guest from choosing a host, or from being proposed one.
create function app_private.new_match_obstacle(guest_id uuid) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(t.match_id is not null or app_private.has_live_match(guest_id),
      'INVALID_TRANSITION', 'The guest has a match already, or has yet to return to matching after one.'),
    app_private.closed_obstacle(t))
  from app_private.main_match_task(guest_id) t;
$$;
