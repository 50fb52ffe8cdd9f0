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

create function app_public.cancel_match(match_id uuid, reason text default null) returns app_public.matches
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, '{guest, host, staff}');
begin
  if v_match.status = 'cancelled' then
    return v_match;
  elsif v_match.status in ('staying', 'ended') then
    perform app_hidden.fail('INVALID_TRANSITION', 'The stay has started. Staff can end it.');
  end if;
  return app_private.cancel_match(v_match, app_private.party_of(app_hidden.caller(), v_match), reason);
end;
$$;

comment on function app_public.cancel_match is
$$@resultFieldName match
@param reason Why. Only staff read it.
Declines, or backs out of, a match whose stay has not started. The place is freed and both return to matching. For either side and staff.$$;
grant execute on function app_public.cancel_match to hosthome_api;

create function app_private.expire_holds(at timestamptz default now(), provider_id uuid default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_token text := current_setting('hosthome.token', true);
  v record;
begin
  -- Whoever happens to be calling is not the actor.
  perform set_config('hosthome.token', '', true);
  for v in
    select m.id, m.provider_id from app_public.matches m
    where m.held_until <= at and (provider_id is null or m.provider_id = provider_id) order by m.provider_id
  loop
    perform app_private.lock_matching(v.provider_id);
    perform app_private.cancel_match(m, null, 'The hold ran out.') from app_public.matches m where m.id = v.id and m.held_until <= at;
  end loop;
  perform set_config('hosthome.token', v_token, true);
end;
$$;

-- Someone who leaves the programme, or one match's enrollment, leaves the matches that have not become stays.
create function app_private.leave_matches(person_id uuid, enrollment_id uuid default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_match app_public.matches;
begin
  for v_match in
    select * from app_public.matches m
    where (m.guest_id = person_id or m.host_id = person_id) and m.status < 'staying'
      and (enrollment_id is null or exists (select from app_public.tasks t where t.match_id = m.id and t.enrollment_id = enrollment_id))
  loop
    perform app_private.lock_matching(v_match.provider_id);
    perform app_private.cancel_match(m, case when m.guest_id = person_id then 'guest' else 'host' end::app_public.match_party, null)
    from app_public.matches m where m.id = v_match.id and m.status < 'staying';
  end loop;
end;
$$;
