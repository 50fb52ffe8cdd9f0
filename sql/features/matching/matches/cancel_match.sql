-- Frees the place and returns both sides to matching. The reason goes only to the history, which is staff's.
create function app_private.cancel_match(match app_public.matches, cancelled_by app_public.match_party, reason text)
returns app_public.matches
language plpgsql volatile as $$
begin
  update app_public.matches m set cancelled_by = cancel_match.cancelled_by where m.id = match.id;
  match := app_private.advance_match(match, 'cancelled', reason);
  perform app_private.return_to_matching(match, p.id) from unnest(array[match.guest_id, match.host_id]) p (id);

  perform app_private.notify_side(match, match.guest_id, 'match_cancelled');
  perform app_private.notify_side(match, match.host_id, 'match_cancelled') where match.chosen_at is not null;
  perform app_private.notify_match_staff(match, 'match_stopped');
  return match;
end;
$$;

create function app_public.cancel_match(match_id uuid, reason text default null, person_id uuid default null)
returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'cancel_match', person_id);
begin
  if not app_private.require_clear(app_private.match_obstacle(v_match, 'cancel_match')) then
    return v_match;
  end if;
  perform app_private.note_recorded_answer(v_match, person_id, 'decline');
  return app_private.cancel_match(v_match, app_private.party_of(app_private.acting_person(person_id), v_match), reason);
end;
$$;

comment on function app_public.cancel_match is
$$@resultFieldName match
@param reason Why. Only staff read it.
@param person_id For staff who `canAssist`: the guest or host who said so in person.
Declines, or backs out of, a match whose stay has not started. The place is freed and both return to matching. For
either side and staff.$$;
grant execute on function app_public.cancel_match to hosthome_api;
