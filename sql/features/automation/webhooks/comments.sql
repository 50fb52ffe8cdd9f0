comment on column app_public.webhooks.paused_until is
  'No call is made before this time, which the receiver asked for with `Retry-After`. It may be past.';
