create function app_public.revoke_api_token(api_token_id uuid) returns app_public.api_tokens
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_token app_public.api_tokens;
begin
  select * into v_token from app_public.api_tokens t
  where t.id = api_token_id and t.provider_id = v_caller.provider_id
    and (t.person_id = v_caller.id or v_caller.role = 'admin');
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such token.');
  end if;

  -- Recorded first, so that a token which revokes itself is still named.
  perform from app_private.sessions s where s.api_token_id = v_token.id for update;
  if found then
    perform app_private.record_event('api_token_revoked', v_token.provider_id, v_token.person_id,
      details => jsonb_build_object('apiTokenId', v_token.id, 'name', v_token.name));
    delete from app_private.sessions s where s.api_token_id = v_token.id;
  end if;
  return (select t from app_public.api_tokens t where t.id = v_token.id);
end;
$$;

comment on function app_public.revoke_api_token is
$$@resultFieldName apiToken
Ends a token at once. For its owner and admins.$$;
grant execute on function app_public.revoke_api_token to hosthome_api;

create function app_private.mark_token_revoked() returns trigger
language plpgsql volatile as $$
begin
  update app_public.api_tokens
  set revoked_at = case when expires_at > now() then now() end, final_use_at = old.token_used_at
  where id = old.api_token_id;
  return null;
end;
$$;
