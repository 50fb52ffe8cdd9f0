-- A newly approved host's home starts from their application. From then on it is theirs to change.
create function app_private.open_home(host app_public.people, capacity jsonb, available_from text) returns void
language sql volatile as $$
  insert into app_public.homes (provider_id, person_id, capacity, available_from)
  select host.provider_id, host.id,
    case when jsonb_typeof(capacity) = 'number' then least(greatest(capacity::numeric, 1), 20) else 1 end,
    case when available_from ~ '^\d{4}-\d\d-\d\d$' then available_from::date end
  on conflict do nothing;
$$;

create function app_private.lock_home(home_id uuid) returns app_public.homes
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_home app_public.homes;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  select * into v_home from app_public.homes h
  where h.id = home_id and app_private.can_reach(v_caller, h.provider_id, h.person_id) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such home.');
  end if;
  return v_home;
end;
$$;

create function app_private.store_home(home app_public.homes) returns app_public.homes
language plpgsql volatile as $$
begin
  if home.capacity not between 1 and 20 then
    perform app_hidden.fail('INVALID_INPUT', 'The capacity must be from 1 to 20. To take nobody, pause.');
  elsif home.capacity < home.taken then
    perform app_hidden.fail('CONFLICT', format('%s places are taken, so the capacity cannot be lower.', home.taken));
  elsif home.available_from > home.available_until then
    perform app_hidden.fail('INVALID_INPUT', 'The last available day cannot come before the first.');
  end if;
  update app_public.homes set (capacity, paused, available_from, available_until) =
    (home.capacity, home.paused, home.available_from, home.available_until)
  where id = home.id;
  perform app_private.record_event('home_updated', home.provider_id, home.person_id, details => jsonb_build_object(
    'capacity', home.capacity, 'paused', home.paused, 'availableFrom', home.available_from, 'availableUntil', home.available_until));
  return home;
end;
$$;

create function app_public.update_home(home_id uuid, capacity integer default null, paused boolean default null) returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_home app_public.homes := app_private.lock_home(home_id);
begin
  if v_home.paused_for_safety and not paused then
    perform app_hidden.fail('FORBIDDEN', case when v_home.person_id = app_hidden.caller_id()
      then 'Staff paused this home. Ask your coordinator about it.'
      else 'This home is paused for safety. An admin can lift the pause, with a reason.' end);
  end if;
  v_home.capacity := coalesce(capacity, v_home.capacity);
  v_home.paused := coalesce(paused, v_home.paused);
  return app_private.store_home(v_home);
end;
$$;
comment on function app_public.update_home is
$$@resultFieldName home
@param capacity How many guests' households can stay at once: 1 to 20.
@param paused Whether to stop being offered. Matches under way go on. A safety pause ends only by `liftSafetyPause`.
Changes what is given. For the host and staff.$$;

create function app_public.set_home_dates(home_id uuid, available_from date default null, available_until date default null)
returns app_public.homes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_home app_public.homes := app_private.lock_home(home_id);
begin
  v_home.available_from := available_from;
  v_home.available_until := available_until;
  return app_private.store_home(v_home);
end;
$$;
comment on function app_public.set_home_dates is
$$@resultFieldName home
@param available_from The first day to be offered. Null for no limit.
@param available_until The last day to be offered. Null for no limit.
Sets both dates. For the host and staff.$$;

grant execute on function app_public.update_home, app_public.set_home_dates to hosthome_api;
