-- The caller's provider, or for someone who is signed out the one whose page they are on, or the server's only one.
create function app_private.provider_in_view(slug text) returns app_public.providers
language sql stable as $$
  select o.* from app_public.providers o where o.id = coalesce(
    app_hidden.caller_provider_id(),
    (select s.id from app_public.providers s where s.slug = lower($1)),
    (select (array_agg(s.id))[1] from (select id from app_public.providers limit 2) s having count(*) = 1));
$$;

create function app_public.loaded_languages(provider text default null) returns app_public.loaded_language[]
language sql stable security definer set search_path = '' as $$
  select array(
    select (l.key, l.value ->> 'name', (l.value -> 'rightToLeft')::boolean)::app_public.loaded_language
    from app_private.provider_in_view(provider) o, jsonb_each(o.loaded_languages) l order by l.key);
$$;

comment on function app_public.loaded_languages is
$$@param provider A provider's slug, for someone who is signed out.
The languages that the provider has loaded. English and Spanish need no loading. For anyone.$$;
grant execute on function app_public.loaded_languages to hosthome_api;
