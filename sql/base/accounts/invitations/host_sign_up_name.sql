create function app_public.host_sign_up_name(provider text) returns text
language sql stable security definer set search_path = '' as $$
  select p.name from app_public.providers p where p.slug = lower(btrim(provider)) and p.host_sign_up_open;
$$;

comment on function app_public.host_sign_up_name is
$$@param provider The provider's slug.
The name of a provider that takes `signUpHost`, for anyone to read. Null if there is none, or its sign-up is closed.$$;
grant execute on function app_public.host_sign_up_name to hosthome_api;
