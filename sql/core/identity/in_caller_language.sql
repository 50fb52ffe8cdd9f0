-- Leaves the caller's language in a setting for the rest of the transaction. A caller could set it
-- themselves, and would only get their texts in another language.
create function app_private.remember_language(language text) returns text
language sql volatile as $$
  select set_config('hosthome.language', coalesce(language, ''), true)
    || set_config('hosthome.language_of', current_setting('hosthome.token', true), true);
$$;

create function app_hidden.look_up_language(text jsonb) returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  perform app_private.remember_language(v_caller.language);
  return coalesce(
    text ->> v_caller.language,
    app_hidden.localize(
      text, v_caller.language, (select p.language from app_public.providers p where p.id = v_caller.provider_id)));
end;
$$;

-- A dashboard has dozens of texts, and only the first should cost a look-up.
create function app_hidden.in_caller_language(text jsonb) returns text
language plpgsql stable as $$
begin
  return case when jsonb_typeof(text) is distinct from 'object' then text #>> '{}' else coalesce(
    case when current_setting('hosthome.language_of', true) = current_setting('hosthome.token', true)
      then text ->> current_setting('hosthome.language', true) end,
    app_hidden.look_up_language(text)) end;
end;
$$;

grant execute on function app_hidden.look_up_language, app_hidden.in_caller_language to hosthome_api;
