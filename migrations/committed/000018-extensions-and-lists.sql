--! Previous: sha1:1e3df666096d7e899b23445190ea14400c7b02cb
--! Hash: sha1:9f4656c9ed4fd35e15f64b3399a54193caf92020

-- Which provider's answers a database login reads. The login's name is all that identifies it.
create table app_private.reporting_logins (
  name text primary key,
  provider_id uuid not null references app_public.providers on delete cascade,
  reads_restricted boolean not null,
  created_at timestamptz not null default now()
);
create index on app_private.reporting_logins (provider_id);
alter table app_private.reporting_logins enable row level security;

-- Why an action cannot be taken now: an error of the catalogue, not yet raised.
create type app_private.obstacle as (code text, message text, details jsonb);

-- The API sorts and filters only by indexed columns. Each index starts with the column that row security compares.
create index on app_public.people (provider_id, name, id);
create index on app_public.forms (provider_id, status);
create index on app_public.notifications (person_id, read_at, created_at);
create index on app_public.stays (provider_id, started_on);
create index on app_public.stays (provider_id, planned_end_on);
create index on app_public.stays (provider_id, ended_on);
