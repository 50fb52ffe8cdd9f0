-- For what only the person themselves may do: a leaked token must not be able to outlive its revocation.
create function app_private.refuse_api_token() returns void
language plpgsql volatile as $$
begin
  if exists (
    select from app_private.sessions s
    where s.token_hash = app_private.caller_token_hash() and s.api_token_id is not null
  ) then
    perform app_hidden.fail('FORBIDDEN', 'An API token cannot do this. Sign in with your password.');
  end if;
end;
$$;

-- Every mutation begins with this. Nobody writes the call: rebuild.sql puts it there.
create function app_hidden.refuse_read_only_token() returns void
language plpgsql volatile security definer set search_path = '' as $$
begin
  if starts_with(current_setting('hosthome.token', true), app_private.token_prefix('read_only')) then
    perform app_hidden.fail('FORBIDDEN', 'This API token is read-only.');
  end if;
end;
$$;
grant execute on function app_hidden.refuse_read_only_token to hosthome_api;

create function app_private.refuse_write() returns trigger
language plpgsql volatile as $$
begin
  perform app_hidden.refuse_read_only_token();
  return null;
end;
$$;
