create function app_public.retry_webhook_call(webhook_call_id uuid) returns app_public.webhook_calls
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_call app_public.webhook_calls;
begin
  select * into v_call from app_public.webhook_calls c
  where c.id = webhook_call_id and app_private.can_reach(v_caller, c.provider_id, c.person_id) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such call.');
  elsif v_call.status in ('failed', 'cancelled') then
    update app_public.webhook_calls set status = 'pending' where id = v_call.id returning * into v_call;
    perform app_private.queue_webhook_call(v_call.id);
  end if;
  return v_call;
end;
$$;

comment on function app_public.retry_webhook_call is
$$@resultFieldName webhookCall
Queues a failed or cancelled call again, with the same id. Any other is left as it is. For admins.$$;
grant execute on function app_public.retry_webhook_call to hosthome_api;
