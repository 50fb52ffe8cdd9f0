create function app_private.lock_webhook(admin app_public.people, webhook_id uuid) returns app_public.webhooks
language plpgsql volatile as $$
declare
  v_webhook app_public.webhooks;
begin
  select * into v_webhook from app_public.webhooks w where w.id = webhook_id and w.provider_id = admin.provider_id for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such webhook.');
  end if;
  return v_webhook;
end;
$$;

create function app_public.update_webhook(webhook_id uuid, url text default null, enabled boolean default null) returns app_public.webhooks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  update app_public.webhooks w set url = app_private.required_webhook_url(coalesce(url, w.url)), enabled = coalesce(enabled, w.enabled)
  where w.id = webhook_id returning * into v_webhook;
  perform app_private.record_event('webhook_updated', v_webhook.provider_id, null, details => jsonb_build_object('name', v_webhook.name));
  return v_webhook;
end;
$$;
comment on function app_public.update_webhook is
$$@resultFieldName webhook
@param url Where calls are posted, those still queued included.
@param enabled Whether it is called.
Changes those of a webhook's settings that are given. For admins.$$;

create function app_public.rotate_webhook_secret(webhook_id uuid) returns app_public.webhook_secret
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  delete from app_private.webhook_keys k where k.webhook_id = v_webhook.id and k.expires_at is not null;
  update app_private.webhook_keys k set expires_at = now() + interval '1 day' where k.webhook_id = v_webhook.id;
  perform app_private.record_event('webhook_secret_rotated', v_webhook.provider_id, null, details => jsonb_build_object('name', v_webhook.name));
  return app_private.add_webhook_key(v_webhook);
end;
$$;
comment on function app_public.rotate_webhook_secret is
$$@resultFieldName webhookSecret
Returns a new signing secret. For a day, calls are signed with the previous one as well. For admins.$$;

create function app_public.delete_webhook(webhook_id uuid) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  perform app_private.lock_provider(v_webhook.provider_id);
  perform app_private.require_unused(v_webhook.provider_id, jsonb_build_object('webhook', v_webhook.name));
  delete from app_public.webhooks w where w.id = v_webhook.id;
  perform app_private.record_event('webhook_deleted', v_webhook.provider_id, null, details => jsonb_build_object('name', v_webhook.name));
  return true;
end;
$$;
comment on function app_public.delete_webhook is
$$@resultFieldName deleted
Deletes a webhook that no rule in use calls, with its calls. For admins.$$;

grant execute on function app_public.update_webhook, app_public.rotate_webhook_secret, app_public.delete_webhook to hosthome_api;
