-- The gateway calls this once a minute for an API token in use, since a query cannot write.
create function app_hidden.record_token_use() returns void
language sql volatile security definer set search_path = '' as $$
  update app_private.sessions set token_used_at = now()
  where token_hash = (
    select s.token_hash from app_private.sessions s
    where s.token_hash = app_private.caller_token_hash() and s.api_token_id is not null
      and app_hidden.caller_id() is not null
    for no key update skip locked);
$$;

grant execute on function app_hidden.record_token_use to hosthome_api;
