comment on type app_public.server_status is 'Whether the server does its work in the background.';
comment on column app_public.server_status.worker_stopped_at is
  'When a worker was last heard from, if that is over ten minutes ago. No message is sent until one runs.';
comment on column app_public.server_status.have_backups_stopped is
  E'@notNull\nWhether a scheduled backup is six hours late. Always false for a coordinator.';
comment on column app_public.server_status.last_backup_at is 'When the last scheduled backup was made. For admins.';
