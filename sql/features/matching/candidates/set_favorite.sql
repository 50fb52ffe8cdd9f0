create function app_private.homes_open_to(guest app_private.match_profiles) returns table (home_id uuid, host_id uuid)
language sql stable as $$
  select o.home_id, o.host_id
  from app_private.offered_homes(guest.provider_id, app_private.provider_today(guest.provider_id)) o
  where bit_count(o.bits & app_private.exclusion_mask(guest)) = 0
    and o.host_id <> all (app_private.barred_hosts(guest.person_id));
$$;

-- The host of a home that this guest may choose now. A home that is not for them, and one that does
-- not exist, get the same reply as one that has just been taken, so the reply tells nothing of a host.
create function app_private.require_candidate(guest app_private.match_profiles, home_id uuid) returns uuid
language plpgsql stable as $$
declare
  v_host_id uuid;
begin
  select o.host_id into v_host_id from app_private.homes_open_to(guest) o where o.home_id = require_candidate.home_id;
  if not found then
    perform app_hidden.fail('CONFLICT', 'This home is no longer available. Please choose another.');
  end if;
  return v_host_id;
end;
$$;

create function app_private.require_guest() returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if v_caller.role <> 'guest' then
    perform app_hidden.fail('FORBIDDEN', 'Only a guest can do this.');
  end if;
  return v_caller;
end;
$$;

create function app_public.set_favorite(home_id uuid, is_favorite boolean) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_guest app_public.people := app_private.require_guest();
begin
  if is_favorite then
    perform app_private.require_candidate(app_private.guest_profile(v_guest, null), home_id);
    insert into app_public.favorites (provider_id, person_id, home_id) values (v_guest.provider_id, v_guest.id, home_id)
    on conflict do nothing;
  else
    delete from app_public.favorites f where f.person_id = v_guest.id and f.home_id = set_favorite.home_id;
  end if;
  return is_favorite is true;
end;
$$;

comment on function app_public.set_favorite is
$$@resultFieldName isFavorite
@param is_favorite Whether to keep it among the favourites.
Marks a candidate as a favourite, or not. The host is never told. For guests.$$;
grant execute on function app_public.set_favorite to hosthome_api;
