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
    'capacity', home.capacity, 'paused', home.paused, 'availableFrom', home.available_from,
    'availableUntil', home.available_until));
  return home;
end;
$$;
