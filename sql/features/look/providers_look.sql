create function app_private.look_of(provider_id uuid) returns app_public.look
language sql stable as $$
  select o.name, l.colour, '/files/logos/' || l.logo_id, l.is_in_guest_mail is true
  from app_public.providers o left join app_private.looks l on l.provider_id = o.id
  where o.id = look_of.provider_id;
$$;

create function app_public.providers_look(provider app_public.providers) returns app_public.look
language sql stable security definer set search_path = '' as $$
  select app_private.look_of(provider.id) where provider.id = app_hidden.caller_provider_id();
$$;

comment on function app_public.providers_look is 'Its colour and logo.';
grant execute on function app_public.providers_look to hosthome_api;
