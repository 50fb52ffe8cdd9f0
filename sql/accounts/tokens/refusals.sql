-- For what only the person themselves may do: a leaked token must not be able to outlive its revocation.
create function app_private.refuse_api_token() returns void
language plpgsql volatile as $$
begin
  if exists (
    select from app_private.sessions s where s.token_hash = app_private.caller_token_hash() and s.api_token_id is not null
  ) then
    perform app_hidden.fail('FORBIDDEN', 'An API token cannot do this. Sign in with your password.');
  end if;
end;
$$;

create function app_private.refuse_write() returns trigger
language plpgsql volatile as $$
begin
  perform app_hidden.fail('FORBIDDEN', 'This API token is read-only.');
  return null;
end;
$$;
