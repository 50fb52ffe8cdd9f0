-- The API token that the caller is using; a row of nulls for anyone else.
create function app_private.caller_api_token() returns app_public.api_tokens
language plpgsql stable as $$
declare
  v_token app_public.api_tokens;
begin
  -- Most callers have an ordinary session, and should not pay for the look-up.
  if starts_with(current_setting('hosthome.token', true), 'hh_') then
    select t.* into v_token from app_private.sessions s join app_public.api_tokens t on t.id = s.api_token_id
    where s.token_hash = app_private.caller_token_hash() and t.person_id = app_hidden.caller_id();
  end if;
  return v_token;
end;
$$;
