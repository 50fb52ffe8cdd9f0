--! Previous: sha1:1f8bbb86fa7a27a46304792f5cd9809b7b74d499
--! Hash: sha1:f545b94638add55e81ef930a5a53e542f2b3dafd
--! Message: merge

create type app_public.duplicate_reason as enum ('name', 'similar_name', 'preferred_name', 'birth_date', 'phone');
create type app_public.likely_duplicate as (person_id uuid, reasons app_public.duplicate_reason[]);

-- What a guest or host can be recognised by. It is derived, and filled by sql/features/duplicates/rebuild.sql.
create table app_private.person_keys (
  person_id uuid not null,
  provider_id uuid not null,
  key text collate "C" not null,
  reason app_public.duplicate_reason not null,
  primary key (person_id, provider_id, key),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.person_keys (key, provider_id);
alter table app_private.person_keys enable row level security;

alter type app_public.alert_kind add value 'returning_host';
alter type app_public.enrollment_purpose add value 'merged';

-- A record that was merged into a person's, with what it said of them.
create table app_public.merges (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  former_id uuid not null unique,
  name text not null,
  email text,
  phone text,
  language text not null,
  preferred_name text,
  pronouns text,
  birth_date date,
  urgency app_public.urgency,
  created_at timestamptz not null default now(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.merges (person_id, provider_id);
create index on app_public.merges (provider_id);
alter table app_public.merges enable row level security;

-- A row that could not move in a merge, because a person has only one such and the kept record had its own.
create table app_private.set_aside_rows (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  table_name text not null,
  content jsonb not null,
  created_at timestamptz not null default now(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.set_aside_rows (person_id, provider_id);
alter table app_private.set_aside_rows enable row level security;

create type app_public.merge_obstacle as enum (
  'same_record', 'staff_account', 'matched_together', 'different_roles', 'two_live_matches', 'declined_host_is_matched',
  'kept_has_not_joined');
create type app_public.merge_effect as enum (
  'kept_enrollment_goes_on', 'other_enrollment_goes_on', 'stays_declined', 'stays_paused', 'stays_deactivated',
  'failed_check', 'safety_pause', 'legal_hold', 'closed_channel');
create type app_public.merge_move as (table_name text, count integer);
create type app_public.merge_preview as (
  obstacle app_public.merge_obstacle, effects app_public.merge_effect[], moves app_public.merge_move[],
  kept_sign_ins text[], ended_sign_ins text[]
);
