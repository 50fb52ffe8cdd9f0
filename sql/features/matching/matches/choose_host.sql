-- Holds a place. The caller has taken the matching lock and found that there is room.
create function app_private.create_match(guest app_private.match_profiles, host_id uuid) returns app_public.matches
language plpgsql volatile as $$
declare
  v_task app_public.tasks := app_private.lock_task((app_private.main_match_task(guest.person_id)).id);
  v_match app_public.matches;
begin
  perform app_private.require_clear(app_private.closed_obstacle(v_task));
  v_match.guest_id := guest.person_id;
  v_match.host_id := host_id;
  perform app_private.require_clear(app_private.match_step_obstacle(v_match));
  insert into app_public.matches (provider_id, guest_id, host_id, status, held_until)
  values (guest.provider_id, guest.person_id, host_id, 'proposed', app_private.hold_ends_at(guest.provider_id))
  returning * into v_match;
  perform app_private.bind_tasks(v_match, v_task.enrollment_id);
  return v_match;
end;
$$;

create function app_private.ask_host(match app_public.matches) returns app_public.matches
language plpgsql volatile as $$
begin
  match := app_private.advance_match(match, 'chosen');
  perform app_private.notify_side(match, match.host_id, 'host_asked');
  perform app_private.notify_match_staff(match, 'match_chosen');
  return match;
end;
$$;

create function app_public.choose_host(home_id uuid, person_id uuid default null) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_actor app_public.people := app_private.acting_person(person_id);
  v_guest app_private.match_profiles;
  v_match app_public.matches;
begin
  if v_actor.role <> 'guest' then
    perform app_hidden.fail('FORBIDDEN', 'Only a guest can do this.');
  end if;
  perform app_private.lock_matching(v_actor.provider_id);
  perform app_private.expire_holds(provider_id => v_actor.provider_id);
  select m.* into v_match from app_public.matches m join app_public.homes h on h.person_id = m.host_id
  where m.guest_id = v_actor.id and m.live and m.chosen_at is not null and h.id = home_id;
  if found then
    return app_private.find_match(app_hidden.caller(), v_match.id);
  end if;

  v_guest := app_private.guest_profile(v_actor, null);
  perform app_private.require_clear(app_private.new_match_obstacle(v_actor.id));
  -- So that the host cannot lower their capacity between the check and the hold.
  perform from app_public.homes h where h.id = home_id and h.provider_id = v_actor.provider_id for no key update;
  v_match := app_private.create_match(v_guest, app_private.require_candidate(v_guest, home_id));
  -- A blind review may hide the host from staff.
  perform app_private.find_match(app_hidden.caller(), v_match.id);
  perform app_private.note_recorded_answer(v_match, person_id, 'choose');
  return app_private.ask_host(v_match);
end;
$$;

comment on function app_public.choose_host is
$$@resultFieldName match
@param person_id For staff who `canAssist`: the guest who chose in person.
Holds a place with a candidate, for a limited time, and asks the host. It is a CONFLICT if the place has gone. For
guests.$$;
grant execute on function app_public.choose_host to hosthome_api;
