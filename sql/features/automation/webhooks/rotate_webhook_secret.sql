create function app_public.rotate_webhook_secret(webhook_id uuid) returns app_public.webhook_secret
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  delete from app_private.webhook_keys k where k.webhook_id = v_webhook.id and k.expires_at is not null;
  update app_private.webhook_keys k set expires_at = now() + interval '1 day' where k.webhook_id = v_webhook.id;
  perform app_private.record_event('webhook_secret_rotated', v_webhook.provider_id, null,
    details => jsonb_build_object('name', v_webhook.name));
  return app_private.add_webhook_key(v_webhook);
end;
$$;

comment on function app_public.rotate_webhook_secret is
$$@resultFieldName webhookSecret
Returns a new signing secret. For a day, calls are signed with the previous one as well. For admins.$$;
grant execute on function app_public.rotate_webhook_secret to hosthome_api;
