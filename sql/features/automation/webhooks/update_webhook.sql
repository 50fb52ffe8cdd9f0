create function app_public.update_webhook(webhook_id uuid, url text default null, enabled boolean default null)
returns app_public.webhooks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  -- The pause was the old address's wish.
  if url <> v_webhook.url and v_webhook.paused_until > now() then
    update app_public.webhooks w set paused_until = null where w.id = webhook_id;
    perform app_private.queue_webhook_call(c.id) from app_public.webhook_calls c
    where c.webhook_id = v_webhook.id and c.status = 'pending';
  end if;
  update app_public.webhooks w
  set url = app_private.required_webhook_url(coalesce(url, w.url)), enabled = coalesce(enabled, w.enabled)
  where w.id = webhook_id returning * into v_webhook;
  perform app_private.record_event('webhook_updated', v_webhook.provider_id, null,
    details => jsonb_build_object('name', v_webhook.name));
  return v_webhook;
end;
$$;

comment on function app_public.update_webhook is
$$@resultFieldName webhook
@param url Where calls are posted, those still queued included.
@param enabled Whether it is called.
Changes those of a webhook's settings that are given. For admins.$$;
grant execute on function app_public.update_webhook to hosthome_api;
