create function app_public.create_api_token(
  name text, access app_public.api_token_access, expires_at timestamptz default null)
returns app_public.new_api_token
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_new app_public.new_api_token;
begin
  perform app_private.refuse_api_token();
  name := app_private.clean_text(name, 'name', 100);
  v_new.expires_at := coalesce(expires_at, now() + interval '90 days');
  if name is null then
    perform app_hidden.fail('INVALID_INPUT', 'Give the token a name.');
  elsif v_new.expires_at <= now() or v_new.expires_at > now() + interval '366 days' then
    perform app_hidden.fail('INVALID_INPUT', 'A token must expire in the future, and within a year.');
  end if;

  insert into app_public.api_tokens (provider_id, person_id, name, access, expires_at)
  values (v_caller.provider_id, v_caller.id, name, access, v_new.expires_at)
  returning id into v_new.id;
  -- It is a session that never idles out, so all that ends a person's sessions ends their tokens too.
  v_new.token := app_private.token_prefix(access) || app_private.new_secret();
  insert into app_private.sessions (token_hash, provider_id, person_id, api_token_id, idle_limit, expires_at)
  values (
    app_private.hash_secret(v_new.token), v_caller.provider_id, v_caller.id, v_new.id, '367 days', v_new.expires_at);

  perform app_private.record_event('api_token_created', v_caller.provider_id, v_caller.id,
    details => jsonb_build_object('apiTokenId', v_new.id, 'name', name, 'access', access));
  return v_new;
end;
$$;

comment on function app_public.create_api_token is
$$@resultFieldName apiToken
@param name What it is for, such as the integration's name.
@param access Whether it may change anything.
@param expires_at When it stops working: in 90 days unless given, and within a year.
Makes a token with which a program acts as the caller. For staff, signed in with their password.$$;
grant execute on function app_public.create_api_token to hosthome_api;
