-- Which of the languages that a provider has loaded serves a reader of this one. Null if none does.
create function app_private.loaded_language(loaded jsonb, language text) returns text
language sql immutable as $$
  select case when loaded ? language then language
    when loaded ? split_part(language, '-', 1) then split_part(language, '-', 1) end;
$$;

create function app_private.wording_locale(language text, provider app_public.providers) returns jsonb
language sql stable as $$
  select jsonb_build_object('language', language, 'fallbackLanguage', provider.language,
    'providerId', provider.id, 'loadedLanguage', app_private.loaded_language(provider.loaded_languages, language));
$$;

-- The words that a text itself has in a language.
create function app_private.written_in(text jsonb, language text) returns text
language sql immutable as $$
  select coalesce($1 ->> language, $1 ->> split_part(language, '-', 1));
$$;

create function app_private.loaded_translation(text jsonb, locale jsonb) returns text
language plpgsql stable as $$
declare
  v_written text := app_private.written_in($1, locale ->> 'loadedLanguage');
begin
  return (
    select t.translation from app_private.translations t
    where t.provider_id = (locale ->> 'providerId')::uuid and t.language = locale ->> 'loadedLanguage'
      and t.area = 'programme' and t.source_hash = md5(app_hidden.localize($1, 'en', locale ->> 'fallbackLanguage'))
      and (v_written is null or v_written = any (t.replaces)));
end;
$$;

-- A text in the locale's language, with the provider's translations laid over it. Never use it for words that are
-- signed: a translation can change afterwards. Those are published with their definition, and read with `localize`.
create function app_private.translated(text jsonb, locale jsonb) returns text
language sql stable as $$
  select coalesce(
    case when locale ->> 'loadedLanguage' is not null then app_private.loaded_translation($1, locale) end,
    app_hidden.localize($1, locale ->> 'language', locale ->> 'fallbackLanguage'));
$$;
