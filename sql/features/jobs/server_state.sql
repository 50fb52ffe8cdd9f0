-- What the worker and `hosthome backup` report.
create function app_private.note_worker() returns void
language sql volatile as $$
  update app_private.server_state set worker_seen_at = now();
$$;

-- As a worker starts. Awaiting a backup from now gives a machine that was off the time to catch up.
create function app_private.set_backup_plan(plan app_private.backup_plan, demo_id uuid default null) returns void
language sql volatile as $$
  update app_private.server_state
  set worker_seen_at = now(), backup_plan = plan, demo_id = set_backup_plan.demo_id,
    backup_awaited_since = case when plan = 'scheduled' then coalesce(backup_awaited_since, now()) end,
    backup_error = case when plan = 'scheduled' then backup_error end;
$$;

create function app_private.await_backup() returns void
language sql volatile as $$
  update app_private.server_state set backup_awaited_since = now() where backup_awaited_since is null;
$$;

create function app_private.note_backup(made_at timestamptz) returns void
language sql volatile as $$
  update app_private.server_state set last_backup_at = made_at, backup_awaited_since = null, backup_error = null;
$$;

create function app_private.note_failed_backup(error text) returns void
language sql volatile as $$
  update app_private.server_state set backup_error = error;
$$;

-- Kept apart, so that a single copy does not hide a schedule that has stopped.
create function app_private.note_backup_by_hand() returns void
language sql volatile as $$
  update app_private.server_state set last_backup_by_hand_at = now();
$$;
