-- Leaves the caller's language in a setting for the rest of the transaction. A caller could set it
-- themselves, and would only get their texts in another language.
create function app_private.remember_language(language text) returns text
language sql volatile as $$
  select set_config('hosthome.language', coalesce(language, ''), true)
    || set_config('hosthome.language_of', current_setting('hosthome.token', true), true);
$$;

create function app_private.caller_locale() returns jsonb
language plpgsql stable as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  return (
    select app_private.wording_locale(v_caller.language, p)
    from app_public.providers p where p.id = v_caller.provider_id);
end;
$$;

-- A language that the provider has loaded is not remembered, since each of its texts needs a look-up.
create function app_hidden.look_up_language(text jsonb) returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_locale jsonb := app_private.caller_locale();
begin
  perform app_private.remember_language(
    case when v_locale ->> 'loadedLanguage' is null then v_locale ->> 'language' end);
  return app_private.translated(text, v_locale);
end;
$$;

-- A dashboard has dozens of texts, and only the first should cost a look-up.
create function app_hidden.in_caller_language(text jsonb) returns text
language plpgsql stable as $$
begin
  return case when text is not null then coalesce(
    case when current_setting('hosthome.language_of', true) = current_setting('hosthome.token', true)
      and current_setting('hosthome.language', true) <> ''
      then case jsonb_typeof(text) when 'object' then text ->> current_setting('hosthome.language', true)
        else text #>> '{}' end end,
    app_hidden.look_up_language(text)) end;
end;
$$;

-- For words that are signed, which no later translation may change.
create function app_hidden.as_written_for_caller(text jsonb) returns text
language sql stable security definer set search_path = '' as $$
  select app_hidden.localize($1, l ->> 'language', l ->> 'fallbackLanguage') from app_private.caller_locale() l;
$$;

grant execute on function
  app_hidden.look_up_language, app_hidden.in_caller_language, app_hidden.as_written_for_caller
to hosthome_api;
