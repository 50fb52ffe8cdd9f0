--! Previous: sha1:39a148b668af4602bf1d4fdaecec16f88342a962
--! Hash: sha1:29c361e60dcc0e0765988fe576784845c0eaf321

create type app_public.message_audience as enum ('participant', 'staff', 'outsider', 'account', 'own');
alter type app_public.message_text add attribute name jsonb, add attribute audience app_public.message_audience;
create type app_public.message_preview as (subject text, mail text, text_message text, text_notice text);
alter table app_private.provider_texts add name text;
alter table app_public.deliveries add written_to_folder boolean not null default false;

-- A read-only token may write to its session but not to its own row, which gets the time when the session ends.
alter table app_private.sessions add token_used_at timestamptz;
alter table app_public.api_tokens add final_use_at timestamptz;

create index on app_public.action_runs (provider_id, outcome, created_at);
create index on app_public.action_runs (provider_id, trigger, created_at);

create type app_public.planned_time_state as enum (
  'new', 'already_offered', 'clashes', 'past', 'clocks_skip', 'clocks_repeat');
create type app_public.planned_time as (
  day date, clock text, starts_at timestamptz, state app_public.planned_time_state);
create type app_public.offered_time as (
  slot_id uuid, starts_at timestamptz, ends_at timestamptz, time_zone text, place text, suits boolean);

-- By match, not by task: a host's task may serve a later match, for which they answer afresh.
create table app_public.host_availabilities (
  match_id uuid primary key,
  provider_id uuid not null,
  person_id uuid not null,
  suitable_slot_ids uuid[] not null,
  unsuitable_slot_ids uuid[] not null,
  created_at timestamptz not null default now(),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.host_availabilities (match_id, provider_id);
create index on app_public.host_availabilities (person_id, provider_id);
alter table app_public.host_availabilities enable row level security;
