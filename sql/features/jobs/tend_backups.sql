-- The day's backup is six hours late.
create function app_private.have_backups_stopped(state app_private.server_state, at timestamptz) returns boolean
language sql stable as $$
  select (state.backup_plan = 'scheduled'
    and coalesce(state.backup_awaited_since, state.last_backup_at + interval '24 hours') < at - interval '6 hours'
  ) is true;
$$;

-- For the worker, every minute. `at` lets a test move time on.
create function app_private.tend_backups(provider_id uuid, at timestamptz default now()) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_state app_private.server_state := (select s from app_private.server_state s);
  v_have_stopped boolean := app_private.have_backups_stopped(v_state, at);
begin
  -- Clearing an alert lets its cause raise another. So one about stopped backups comes back a week after it was
  -- resolved, while one about having none is raised once.
  update app_public.alerts a set cleared_at = now(), resolved_at = coalesce(a.resolved_at, now())
  where a.provider_id = provider_id and a.cause in ('backups_stopped', 'no_backups') and a.cleared_at is null
    and case a.cause
      when 'no_backups' then v_state.backup_plan <> 'none'
      else not v_have_stopped or a.resolved_at < at - interval '7 days' end;

  if v_have_stopped then
    perform app_private.alert_admins(provider_id, 'backups_stopped', 'backups_stopped');
  -- The operator has a day to finish setting up, and may be running `hosthome backup` on a schedule of their own.
  elsif v_state.backup_plan = 'none' and provider_id is distinct from v_state.demo_id
    and (select o.created_at from app_public.providers o where o.id = provider_id) < at - interval '1 day'
    and coalesce(v_state.last_backup_by_hand_at, '-infinity') < at - interval '8 days'
  then
    perform app_private.alert_admins(provider_id, 'no_backups', 'no_backups');
  end if;
end;
$$;
