create function app_public.retry_webhook_calls(since timestamptz default null) returns integer
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_ids uuid[];
begin
  v_ids := array(
    select c.id from app_public.webhook_calls c join app_public.webhooks w on w.id = c.webhook_id
    where c.provider_id = v_caller.provider_id and c.status = 'failed' and w.enabled
      and c.created_at >= coalesce(since, now() - interval '7 days')
      and app_private.can_reach(v_caller, c.provider_id, c.person_id)
    order by c.created_at, c.id for no key update of c);
  update app_public.webhook_calls set status = 'pending' where id = any (v_ids);
  perform app_private.queue_webhook_call(id) from unnest(v_ids) id;
  return cardinality(v_ids);
end;
$$;

comment on function app_public.retry_webhook_calls is
$$@resultFieldName count
@param since Only those first queued since then. Without it, those of the last seven days.
Queues again every failed call of the webhooks that are enabled, and says how many. For admins.$$;
grant execute on function app_public.retry_webhook_calls to hosthome_api;
