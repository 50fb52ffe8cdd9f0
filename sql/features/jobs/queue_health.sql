-- For metrics and `hosthome doctor`. A job that waits for a later time is not counted as due.
create function app_private.queue_health(
  out due integer, out running integer, out given_up integer, out oldest_seconds double precision,
  out failed_deliveries jsonb)
language sql stable as $$
  select
    count(*) filter (where s.is_due),
    count(*) filter (where j.locked_at is not null),
    count(*) filter (where j.locked_at is null and j.attempts >= j.max_attempts),
    coalesce(extract(epoch from now() - min(j.run_at) filter (where s.is_due)), 0),
    (select jsonb_build_object(
       'mail', count(*) filter (where d.channel = 'mail'),
       'sms', count(*) filter (where d.channel = 'sms'),
       'webhook', (select count(*) from app_public.webhook_calls c where c.status = 'failed'))
     from app_public.deliveries d where d.status = 'failed')
  from graphile_worker.jobs j
  cross join lateral (select j.locked_at is null and j.attempts < j.max_attempts and j.run_at <= now()) s (is_due);
$$;
