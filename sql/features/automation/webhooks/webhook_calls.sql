-- A call has one job at most. It waits out any pause that the receiver asked for.
create function app_private.queue_webhook_call(call_id uuid, tries integer default 20) returns void
language sql volatile as $$
  select graphile_worker.add_job(
    'call_webhook', json_build_object('callId', c.id),
    max_attempts => tries, run_at => greatest(now(), w.paused_until), job_key => 'call_webhook ' || c.id)
  from app_public.webhook_calls c join app_public.webhooks w on w.id = c.webhook_id where c.id = call_id;
$$;

-- For the worker: the request to make now, or no row. It is signed here, as Standard Webhooks
-- says, so that the key never leaves the database.
create function app_private.begin_webhook_call(call_id uuid, tries_left integer default 20)
returns table (url text, body text, headers jsonb)
language sql volatile as $$
  update app_public.webhook_calls c set status = 'cancelled' from app_public.webhooks w
  where c.id = call_id and c.status = 'pending' and w.id = c.webhook_id and not w.enabled;

  select app_private.queue_webhook_call(c.id, tries_left)
  from app_public.webhook_calls c join app_public.webhooks w on w.id = c.webhook_id
  where c.id = call_id and c.status = 'pending' and w.paused_until > now();

  update app_public.webhook_calls c set attempts = c.attempts + 1
  from app_public.webhooks w, (select extract(epoch from now())::bigint::text) t (seconds)
  where c.id = call_id and c.status = 'pending' and w.id = c.webhook_id and (w.paused_until > now()) is not true
  returning w.url, c.payload::text, jsonb_build_object(
    'webhook-id', c.id,
    'webhook-timestamp', t.seconds,
    'webhook-signature', (
      select string_agg('v1,' || encode(
        app_private.hmac(convert_to(concat_ws('.', c.id, t.seconds, c.payload), 'utf8'), k.key, 'sha256'),
        'base64'), ' ')
      from app_private.webhook_keys k where k.webhook_id = w.id and (k.expires_at is null or k.expires_at > now())));
$$;

-- For the worker: how a try ended. `gone` is a receiver's wish to hear no more, and `retry_after` its wish
-- to be left alone for so many seconds. That holds for all its calls, and for a day at most.
create function app_private.finish_webhook_call(
  call_id uuid, error text default null, final boolean default false, gone boolean default false,
  retry_after double precision default null)
returns void
language sql volatile as $$
  update app_public.webhook_calls set
    status = case when error is null then 'sent' when final then 'failed'
      else 'pending' end::app_public.delivery_status,
    sent_at = case when error is null then now() end,
    last_error = left(error, 500)
  where id = call_id and status <> 'sent';

  update app_public.webhooks w set enabled = false from app_public.webhook_calls c
  where gone and c.id = call_id and w.id = c.webhook_id;

  update app_public.webhooks w
  set paused_until = greatest(w.paused_until, now() + make_interval(secs => least(retry_after, 86400)))
  from app_public.webhook_calls c where retry_after > 0 and c.id = call_id and w.id = c.webhook_id;
$$;
