-- Worked out as it is read, since a worker that has stopped raises no alert and sends no mail. If none has ever run,
-- the oldest job says since when one has been needed.
create function app_public.server_status() returns app_public.server_status
language plpgsql stable security definer set search_path = '' as $$
declare
  v_is_admin boolean := (app_private.require_staff()).role = 'admin';
  v_state app_private.server_state := (select s from app_private.server_state s);
  v_seen_at timestamptz := coalesce(v_state.worker_seen_at, (select min(j.run_at) from graphile_worker.jobs j));
begin
  return (
    case when v_seen_at < now() - interval '10 minutes' then v_seen_at end,
    v_is_admin and app_private.have_backups_stopped(v_state, now()),
    case when v_is_admin and v_state.backup_plan = 'scheduled' then v_state.last_backup_at end);
end;
$$;

comment on function app_public.server_status is 'Whether the worker and the backups are running. For staff.';
grant execute on function app_public.server_status to hosthome_api;
