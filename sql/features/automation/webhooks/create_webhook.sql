-- Whether the address may be reached is for the worker to say, since only it sees what the name resolves to.
create function app_private.required_webhook_url(url text) returns text
language plpgsql stable as $$
declare
  v_url text := app_private.required_text(url, 'URL', 2000);
begin
  if v_url !~* '^https?://(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(:[0-9]{1,5})?([/?][^[:space:][:cntrl:]]*)?$' then
    perform app_hidden.fail('INVALID_INPUT',
      'A webhook''s URL starts with https:// or http://, and has no user name or password.');
  end if;
  return v_url;
end;
$$;

create function app_private.add_webhook_key(webhook app_public.webhooks) returns app_public.webhook_secret
language sql volatile as $$
  insert into app_private.webhook_keys (webhook_id, provider_id, key)
  values (webhook.id, webhook.provider_id, app_private.random_bytes(32))
  returning webhook_id, 'whsec_' || encode(key, 'base64');
$$;

create function app_public.create_webhook(name text, url text) returns app_public.webhook_secret
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_webhook app_public.webhooks;
begin
  insert into app_public.webhooks (provider_id, name, url)
  values (v_caller.provider_id, app_private.required_name(name), app_private.required_webhook_url(url))
  on conflict do nothing
  returning * into v_webhook;
  if not found then
    perform app_hidden.fail('CONFLICT', 'There is already a webhook of that name.');
  end if;
  perform app_private.record_event('webhook_created', v_caller.provider_id, null,
    details => jsonb_build_object('name', v_webhook.name));
  return app_private.add_webhook_key(v_webhook);
end;
$$;

comment on function app_public.create_webhook is
$$@resultFieldName webhookSecret
@param name The name by which rules call it.
@param url Where calls are posted.
Adds a webhook and returns its signing secret, which is never shown again. For admins.$$;
grant execute on function app_public.create_webhook to hosthome_api;
