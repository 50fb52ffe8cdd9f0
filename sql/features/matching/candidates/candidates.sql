-- The profile of a guest within the caller's reach: the caller's own by default.
create function app_private.guest_profile(caller app_public.people, guest_id uuid) returns app_private.match_profiles
language plpgsql stable as $$
declare
  v_guest_id uuid := coalesce(guest_id, caller.id);
  v_profile app_private.match_profiles;
begin
  if not exists (
    select from app_public.people p
    where p.id = v_guest_id and p.role = 'guest' and app_private.can_reach(caller, p.provider_id, p.id)
  ) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such guest.');
  end if;
  select * into v_profile from app_private.match_profiles p
  where p.provider_id = caller.provider_id and p.person_id = v_guest_id;
  if v_profile.approved is not true then
    perform app_hidden.fail('TASK_LOCKED', 'Matching begins once the tasks before it are complete.');
  end if;
  return v_profile;
end;
$$;

create function app_private.exclusion_mask(guest app_private.match_profiles) returns bit
language plpgsql stable as $$
begin
  return guest.bits & app_private.exclusion_bits(guest.provider_id);
end;
$$;

-- A host who said no, or whom staff took out of a match, is not offered to that guest again.
create function app_private.barred_hosts(guest_id uuid) returns uuid[]
language plpgsql stable as $$
begin
  return array(
    select m.host_id from app_public.matches m
    where m.guest_id = barred_hosts.guest_id and m.cancelled_by in ('host', 'staff') and m.host_id is not null);
end;
$$;

create function app_public.candidates(guest_id uuid default null, only_favorites boolean default false)
returns setof app_public.candidate
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_guest app_private.match_profiles := app_private.guest_profile(v_caller, guest_id);
  v_exclusions bit(256) := app_private.exclusion_bits(v_guest.provider_id);
  v_is_entrusted boolean := app_hidden.is_entrusted_with(v_guest.person_id);
  v_today date := app_private.provider_today(v_guest.provider_id);
  v_hidden uuid[] := app_private.barred_hosts(v_guest.person_id) || array(select app_hidden.veiled_people());
  v_favorites uuid[] := array(select f.home_id from app_public.favorites f where f.person_id = v_guest.person_id);
  -- Ties fall differently for each guest, and stay put for one.
  v_seed bigint := uuid_hash_extended(v_guest.person_id, 0);
begin
  if v_caller.id = v_guest.person_id then
    perform app_private.require_clear(app_private.new_match_obstacle(v_guest.person_id));
  end if;
  return query
  with preferences as materialized (
    select r.position, r.weight, r.mask & v_guest.bits as mask,
      -- A reason that rests on an answer the host does not share would give it away.
      case when r.reads_only_shared and (not r.reads_guest_restricted or v_is_entrusted)
        then app_hidden.in_caller_language(r.reason) end as reason
    from app_private.match_rules r where r.provider_id = v_guest.provider_id and not r.is_exclusion
    order by r.position
  )
  select o.home_id, o.form_id, o.shared_answers, coalesce(fit.reasons, '{}'), o.home_id = any (v_favorites)
  from app_private.homes_as_known(v_guest, v_today) o
  cross join lateral (
    select coalesce(sum(p.weight), 0) as score, array_agg(p.reason) filter (where p.reason is not null) as reasons
    from preferences p where bit_count(p.mask & o.bits) > 0
  ) fit
  -- For other coordinators, an exclusion that they cannot check counts as failed.
  where bit_count(v_exclusions & case when v_is_entrusted then o.all_bits & v_guest.bits
      else (o.bits & v_guest.bits) | o.hidden end) = 0
    and o.host_id <> all (v_hidden) and (only_favorites is not true or o.home_id = any (v_favorites))
  order by fit.score desc, uuid_hash_extended(o.home_id, v_seed);
end;
$$;

comment on function app_public.candidates is
$$@param guest_id For staff: the guest. The caller by default.
@param only_favorites Whether to list only the hosts that the guest has marked.
The hosts who suit a guest and have room, best first. A guest sees them while they are at the match task and have no
match. For a coordinator other than the guest's, a host is left out if their suiting hangs on a restricted answer that
the coordinator may not read. Such answers never count in the order.$$;
grant execute on function app_public.candidates to hosthome_api;
