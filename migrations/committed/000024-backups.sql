--! Previous: sha1:53bf1bae5a2c45a695632c9136c6c08567572075
--! Hash: sha1:3f68ed13407eece2ca339fb2da4ae9f658c265b7

alter type app_public.alert_kind add value 'backups_stopped';
alter type app_public.alert_kind add value 'no_backups';

create type app_private.backup_plan as enum ('external', 'none', 'scheduled');

-- One row, of what only the worker and the commands can know. It holds nothing about any person.
create table app_private.server_state (
  is_the_row boolean primary key default true constraint has_one_row check (is_the_row),
  worker_seen_at timestamptz,
  -- As the settings stood when a worker last started.
  backup_plan app_private.backup_plan,
  demo_id uuid,
  last_backup_at timestamptz,
  last_backup_by_hand_at timestamptz,
  -- Set while the worker looks for the day's backup or makes it, and so left set by a failure or a hang.
  backup_awaited_since timestamptz,
  backup_error text
);
alter table app_private.server_state enable row level security;
insert into app_private.server_state default values;

create type app_public.server_status as (
  worker_stopped_at timestamptz, have_backups_stopped boolean, last_backup_at timestamptz);
