create function app_hidden.error_wording(accepted text[], provider text, out language text, out words jsonb)
language sql stable security definer set search_path = '' as $$
  select l.code, app_private.translations_of(o, l.code, 'error')
  from app_private.provider_in_view(provider) o, coalesce((app_hidden.caller()).language, (
    select a.code from unnest(accepted) with ordinality a (code, number)
    where split_part(a.code, '-', 1) in ('en', 'es')
      or app_private.loaded_language(o.loaded_languages, a.code) is not null
    order by a.number limit 1), 'en') l (code);
$$;

comment on function app_hidden.error_wording is
  'The language for the caller''s errors, and the provider''s translations of them. Someone who is signed out gets the
first of the languages they accept that there are words for. The gateway asks only after a request has failed.';
grant execute on function app_hidden.error_wording to hosthome_api;
