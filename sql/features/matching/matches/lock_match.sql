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

create function app_private.lock_match(match_id uuid, parties app_public.match_party[]) returns app_public.matches
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_match app_public.matches;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  v_match := app_private.find_match(v_caller, match_id);
  if app_private.party_of(v_caller, v_match) <> all (parties) then
    perform app_hidden.fail('FORBIDDEN', format('This is for: %s.', array_to_string(parties, ', ')));
  end if;
  return v_match;
end;
$$;

create function app_private.require_match_status(match app_public.matches, statuses app_public.match_status[]) returns void
language plpgsql volatile as $$
begin
  if match.status <> all (statuses) then
    perform app_hidden.fail('INVALID_TRANSITION', format('The match is %s.', match.status));
  elsif match.held_until <= now() then
    perform app_hidden.fail('INVALID_TRANSITION', 'The time to answer has run out.');
  end if;
end;
$$;

-- The caller acts on a match through their own task for it, which must be open.
create function app_private.require_match_task(match app_public.matches, kind app_public.task_kind) returns void
language sql volatile as $$
  select app_private.require_open(app_private.lock_task(t.id)) from app_public.tasks t
  where t.match_id = match.id and t.kind = require_match_task.kind and t.person_id = app_hidden.caller_id();
$$;

create function app_private.require_free_match_task(guest_id uuid) returns void
language plpgsql stable as $$
declare
  v_task app_public.tasks := app_private.main_match_task(guest_id);
begin
  if v_task.match_id is not null or app_private.has_live_match(guest_id) then
    perform app_hidden.fail('INVALID_TRANSITION', 'The guest has a match already, or has yet to return to matching after one.');
  end if;
  perform app_private.require_open(v_task);
end;
$$;
