create function app_private.lock_webhook(admin app_public.people, webhook_id uuid) returns app_public.webhooks
language plpgsql volatile as $$
declare
  v_webhook app_public.webhooks;
begin
  select * into v_webhook from app_public.webhooks w
  where w.id = webhook_id and w.provider_id = admin.provider_id for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such webhook.');
  end if;
  return v_webhook;
end;
$$;
