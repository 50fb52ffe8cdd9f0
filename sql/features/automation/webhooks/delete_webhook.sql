create function app_public.delete_webhook(webhook_id uuid) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_webhook app_public.webhooks := app_private.lock_webhook(app_private.require_admin(), webhook_id);
begin
  perform app_private.lock_provider(v_webhook.provider_id);
  perform app_private.require_unused(v_webhook.provider_id, jsonb_build_object('webhook', v_webhook.name));
  delete from app_public.webhooks w where w.id = v_webhook.id;
  perform app_private.record_event('webhook_deleted', v_webhook.provider_id, null,
    details => jsonb_build_object('name', v_webhook.name));
  return true;
end;
$$;

comment on function app_public.delete_webhook is
$$@resultFieldName deleted
Deletes a webhook that no rule in use calls, with its calls. For admins.$$;
grant execute on function app_public.delete_webhook to hosthome_api;
