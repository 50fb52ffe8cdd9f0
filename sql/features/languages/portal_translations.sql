create function app_private.translations_of(provider app_public.providers, language text, area text) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(t.source, t.translation), '{}') from app_private.translations t
  where t.provider_id = provider.id and t.area = $3
    and t.language = app_private.loaded_language(provider.loaded_languages, $2);
$$;

create function app_public.portal_translations(language text, provider text default null) returns jsonb
language sql stable security definer set search_path = '' as $$
  select app_private.translations_of(app_private.provider_in_view(provider), $1, 'portal');
$$;

comment on function app_public.portal_translations is
$$@param language A language's code.
@param provider A provider's slug, for someone who is signed out.
The provider's translations of the portal's texts, by their English. For anyone.$$;
grant execute on function app_public.portal_translations to hosthome_api;
