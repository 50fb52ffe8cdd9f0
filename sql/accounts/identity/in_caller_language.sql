create function app_hidden.in_caller_language(text jsonb) returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people;
begin
  if jsonb_typeof(text) is distinct from 'object' then
    return text #>> '{}';
  end if;
  v_caller := app_hidden.caller();
  return coalesce(
    text ->> v_caller.language,
    app_hidden.localize(
      text, v_caller.language, (select p.language from app_public.providers p where p.id = v_caller.provider_id)));
end;
$$;

grant execute on function app_hidden.in_caller_language to hosthome_api;
