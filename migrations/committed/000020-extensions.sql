--! Previous: sha1:7ce0ec5c47e342ae0d0429f06d211599537fdda7
--! Hash: sha1:d355b7081308f640c181cb81f71f10306d974042

-- Which provider's answers a database login reads. The login's name is all that identifies it.
create table app_private.reporting_logins (
  name text primary key,
  provider_id uuid not null references app_public.providers on delete cascade,
  reads_restricted boolean not null,
  created_at timestamptz not null default now()
);
create index on app_private.reporting_logins (provider_id);
alter table app_private.reporting_logins enable row level security;
