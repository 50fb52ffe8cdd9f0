--! Previous: sha1:721026bb160a1568c4b4d9d11058fc498a9b671c
--! Hash: sha1:c7f87ff6b63c7bab5a881a1a2f0ea22a5fa87b3d

-- Which provider's answers a database login reads. The login's name is all that identifies it.
create table app_private.reporting_logins (
  name text primary key,
  provider_id uuid not null references app_public.providers on delete cascade,
  reads_restricted boolean not null,
  created_at timestamptz not null default now()
);
create index on app_private.reporting_logins (provider_id);
alter table app_private.reporting_logins enable row level security;
