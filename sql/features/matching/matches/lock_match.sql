-- What the caller is to a match; null if they may not see it. A host sees it once the guest has chosen them.
create function app_private.party_of(caller app_public.people, match app_public.matches) returns app_public.match_party
language sql stable as $$
  select case
    when caller.id = match.guest_id then 'guest'
    when caller.id = match.host_id and match.chosen_at is not null then 'host'
    when app_hidden.is_staff(caller.role) and app_private.can_reach(caller, match.provider_id, match.guest_id)
      and app_private.can_reach(caller, match.provider_id, match.host_id) then 'staff'
  end::app_public.match_party;
$$;

create function app_private.find_match(caller app_public.people, match_id uuid) returns app_public.matches
language plpgsql stable as $$
declare
  v_match app_public.matches := (select m from app_public.matches m where m.id = match_id);
begin
  if app_private.party_of(caller, v_match) is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such match.');
  end if;
  return v_match;
end;
$$;

-- `person_id` is the side whose word staff are recording, if the caller does not act for themselves.
create function app_private.lock_match(match_id uuid, action app_public.match_action, person_id uuid default null)
returns app_public.matches
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_actor app_public.people := v_caller;
  v_match app_public.matches;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  v_match := app_private.find_match(v_caller, match_id);
  if person_id is not null then
    v_actor := app_private.acting_person(person_id);
    perform app_private.find_match(v_actor, match_id);
  end if;
  perform app_private.require_clear(app_private.party_obstacle(app_private.party_of(v_actor, v_match), action));
  -- These depend on the actor's own task being open.
  perform app_private.lock_task(t.id) from app_public.tasks t
  where action in ('accept', 'confirm', 'sign_agreement') and t.match_id = v_match.id and t.person_id = v_actor.id
    and t.kind = 'match' and t.enrollment_id is not null;
  return v_match;
end;
$$;

-- Puts in a person's history that staff recorded what they said. The step itself follows as usual.
create function app_private.note_recorded_answer(match app_public.matches, person_id uuid, answer text) returns void
language sql volatile as $$
  select app_private.record_event('answer_recorded', match.provider_id, person_id,
    details => jsonb_build_object('matchId', match.id, 'decision', answer))
  where person_id <> app_hidden.caller_id();
$$;
