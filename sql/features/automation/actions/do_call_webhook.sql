create function app_private.do_call_webhook(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language plpgsql volatile as $$
declare
  v_call app_public.webhook_calls;
begin
  insert into app_public.webhook_calls (provider_id, webhook_id, person_id, payload)
  select run.provider_id, w.id, run.person_id, jsonb_build_object(
    'type', run.trigger,
    'timestamp', to_char(happened_at at time zone 'utc', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    'data', jsonb_strip_nulls(jsonb_build_object(
      'providerId', run.provider_id, 'personId', run.person_id, 'enrollmentId', run.enrollment_id,
      'taskId', run.task_id,
      'responseId', run.facts -> 'responseId', 'reviewId', run.facts -> 'reviewId', 'runId', run.id)))
  from app_public.webhooks w where w.provider_id = run.provider_id and w.name = action ->> 'webhook' and w.enabled
  returning * into v_call;
  if not found then
    return format('Not called: the webhook %s is disabled.', action ->> 'webhook');
  end if;
  perform app_private.queue_webhook_call(v_call.id);
  return format('Queued for %s: %s', action ->> 'webhook', v_call.payload);
end;
$$;
