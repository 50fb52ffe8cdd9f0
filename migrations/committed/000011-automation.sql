--! Previous: sha1:8426ce42eebce6ab1f8cf5ddce79235ff0d428da
--! Hash: sha1:9fb13c406e00a94f18a5dde9663381d88fcd7b5e

create type app_public.run_outcome as enum ('done', 'not_matched', 'outdated', 'failed', 'cut_off');
create type app_public.action_result as (action text, succeeded boolean, detail text);
create type app_public.webhook_secret as (webhook_id uuid, secret text);

create type app_public.tested_comparison as (comparison jsonb, actual jsonb, holds boolean);
create type app_public.tested_rule as (
  rule text,
  trigger text,
  facts jsonb,
  condition jsonb,
  comparisons app_public.tested_comparison[],
  outcome app_public.run_outcome,
  results app_public.action_result[]
);
create type app_public.tested_message as (recipient text, channel text, topic text, subject text, body text);
create type app_public.tested_step as (
  step text,
  task text,
  rules app_public.tested_rule[],
  messages app_public.tested_message[],
  timers text[]
);

-- A workflow's rules, compiled when it is published. `fields` is what the condition reads, by name.
create table app_private.action_rules (
  workflow_id uuid not null,
  provider_id uuid not null,
  position integer not null,
  name text not null,
  trigger text not null,
  task_ref text,
  condition jsonpath,
  fields jsonb not null,
  definition jsonb not null,
  primary key (workflow_id, provider_id, position),
  foreign key (workflow_id, provider_id) references app_public.workflows (id, provider_id) on delete cascade
);

-- Triggers that wait for the end of the transaction that caused them. Depth counts the actions that led to one.
create table app_private.pending_triggers (
  id bigint generated always as identity,
  xact xid8 not null default pg_current_xact_id(),
  provider_id uuid not null,
  enrollment_id uuid not null,
  task_id uuid,
  trigger text not null,
  rule_positions integer[] not null,
  workflow_id uuid not null,
  facts jsonb not null,
  happened_at timestamptz not null,
  depth integer not null default 0,
  primary key (xact, id)
);

create table app_public.action_runs (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  enrollment_id uuid not null,
  task_id uuid,
  rule text not null,
  trigger text not null,
  facts jsonb not null,
  depth integer not null,
  restricted boolean not null,
  outcome app_public.run_outcome not null,
  results app_public.action_result[] not null,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (enrollment_id, provider_id) references app_public.enrollments (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade
);
create index on app_public.action_runs (provider_id, created_at);
create index on app_public.action_runs (person_id, provider_id);
create index on app_public.action_runs (enrollment_id, provider_id);
create index on app_public.action_runs (task_id, provider_id);

-- `name` is the rule's own for inactivity and check_expiring; for `timer`, the one that start_timer gave.
create table app_private.timers (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  enrollment_id uuid not null,
  task_id uuid,
  trigger text not null,
  name text not null,
  until_ref text,
  started_at timestamptz not null default now(),
  due_at timestamptz not null,
  -- The last activity before the spell of inactivity that has had its reminder.
  fired_for timestamptz,
  foreign key (enrollment_id, provider_id) references app_public.enrollments (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade
);
create index on app_private.timers (due_at);
create index on app_private.timers (enrollment_id, provider_id);
create index on app_private.timers (task_id, provider_id);

create table app_public.webhooks (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  name text not null,
  url text not null,
  enabled boolean not null default true,
  created_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (provider_id, name)
);

-- A replaced key has an end, and signs beside the new one until then.
create table app_private.webhook_keys (
  webhook_id uuid not null,
  provider_id uuid not null,
  key bytea not null,
  expires_at timestamptz,
  primary key (webhook_id, provider_id, key),
  foreign key (webhook_id, provider_id) references app_public.webhooks (id, provider_id) on delete cascade
);

create table app_public.webhook_calls (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  webhook_id uuid not null,
  person_id uuid not null,
  payload jsonb not null,
  status app_public.delivery_status not null default 'pending',
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default clock_timestamp(),
  sent_at timestamptz,
  foreign key (webhook_id, provider_id) references app_public.webhooks (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint sent_has_a_time check ((status = 'sent') = (sent_at is not null))
);
create index on app_public.webhook_calls (webhook_id, provider_id, created_at);
create index on app_public.webhook_calls (person_id, provider_id);
create index on app_public.webhook_calls (provider_id, status, created_at);

alter table app_private.action_rules enable row level security;
alter table app_private.pending_triggers enable row level security;
alter table app_public.action_runs enable row level security;
alter table app_private.timers enable row level security;
alter table app_public.webhooks enable row level security;
alter table app_private.webhook_keys enable row level security;
alter table app_public.webhook_calls enable row level security;
