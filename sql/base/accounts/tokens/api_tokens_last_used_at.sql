create function app_public.api_tokens_last_used_at(token app_public.api_tokens) returns timestamptz
language sql stable security definer set search_path = '' as $$
  select coalesce(s.token_used_at, t.final_use_at)
  from app_public.api_tokens t left join app_private.sessions s on s.api_token_id = t.id
  where t.id = token.id and (t.person_id = app_hidden.caller_id() or t.provider_id = app_hidden.admin_provider_id());
$$;

comment on function app_public.api_tokens_last_used_at is 'When the gateway last saw it, to within a minute.';
grant execute on function app_public.api_tokens_last_used_at to hosthome_api;
