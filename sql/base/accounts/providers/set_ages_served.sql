create function app_private.set_ages_served(provider_id uuid, min_age integer, max_age integer)
returns app_public.providers
language plpgsql volatile as $$
declare
  v_provider app_public.providers;
begin
  if min_age not between 1 and 120 or max_age not between 1 and 120 then
    perform app_hidden.fail('INVALID_INPUT', 'An age is from 1 to 120.');
  elsif min_age > max_age then
    perform app_hidden.fail('INVALID_INPUT', 'The youngest age cannot be above the oldest.');
  end if;
  update app_public.providers o set min_guest_age = min_age, max_guest_age = max_age where o.id = provider_id
  returning * into v_provider;
  return v_provider;
end;
$$;

create function app_public.set_ages_served(min_age integer default null, max_age integer default null)
returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers := app_private.set_ages_served(v_caller.provider_id, min_age, max_age);
begin
  perform app_private.record_event(
    'provider_updated', v_provider.id, null, details => jsonb_build_object('minAge', min_age, 'maxAge', max_age));
  return v_provider;
end;
$$;

comment on function app_public.set_ages_served is
$$@resultFieldName provider
@param min_age The youngest age served. Null for no limit.
@param max_age The oldest age served. Null for no limit.
Sets both limits. A guest outside them, or of unknown age, is matched only with an admin's exception. For admins.$$;
grant execute on function app_public.set_ages_served to hosthome_api;
