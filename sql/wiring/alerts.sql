-- The standing alerts of later domains.
create function app_private.further_standing_alerts(provider_id uuid, at timestamptz, only_host_id uuid)
returns table (
  kind app_public.alert_kind, severity app_public.alert_severity, person_id uuid, cause text, match_id uuid,
  title jsonb, task_id uuid)
language sql stable as $$
  select * from app_private.no_contact_alerts(provider_id, at, only_host_id);
$$;
