--! Previous: sha1:b06e9b37c12690efbb1c1e65f622b9d964c4f12c
--! Hash: sha1:1de58297c719ecb62ef290ec452507bef5cd86b6

create type app_public.role as enum ('guest', 'host', 'coordinator', 'admin');
create type app_public.person_status as enum ('unconfirmed', 'pending', 'active', 'deactivated', 'erased');
create type app_public.invitation_status as enum ('open', 'accepted', 'revoked', 'expired');
create type app_public.sign_in_step as enum ('code', 'setup');
create type app_public.session as (token text, expires_at timestamptz, awaiting app_public.sign_in_step);
create type app_private.link_purpose as enum ('invitation', 'password_reset');

create table app_public.providers (
  id uuid primary key default gen_random_uuid(),
  slug text not null unique,
  name text not null,
  country text not null,
  language text not null,
  time_zone text not null,
  host_sign_up_open boolean not null default true,
  requires_second_factor boolean not null default false,
  retention_months integer,
  created_at timestamptz not null default now()
);

create table app_public.people (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  role app_public.role not null,
  status app_public.person_status not null default 'pending',
  name text not null,
  email text not null,
  phone text,
  language text not null,
  coordinator_id uuid,
  created_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (email, provider_id),
  foreign key (coordinator_id, provider_id) references app_public.people (id, provider_id),
  constraint email_is_normal check (email = lower(btrim(email))),
  constraint staff_have_no_coordinator check (role in ('guest', 'host') or coordinator_id is null),
  constraint only_hosts_sign_up check (role = 'host' or status <> 'unconfirmed')
);
create index on app_public.people (provider_id, role, status, created_at);
create index on app_public.people (coordinator_id, provider_id);

create table app_public.invitations (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  inviter_id uuid,
  created_at timestamptz not null default now(),
  expires_at timestamptz not null default now() + interval '14 days',
  accepted_at timestamptz,
  revoked_at timestamptz,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (inviter_id, provider_id) references app_public.people (id, provider_id),
  constraint ends_one_way check (accepted_at is null or revoked_at is null)
);
create index on app_public.invitations (person_id, provider_id);
create index on app_public.invitations (inviter_id, provider_id);

create table app_private.passwords (
  person_id uuid not null,
  provider_id uuid not null,
  hash text not null,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

create type app_public.second_factor_key as (secret text, uri text);
create type app_public.second_factor_status as (
  is_on boolean, is_required boolean, awaiting app_public.sign_in_step, recovery_codes_left integer);

create table app_private.second_factors (
  person_id uuid not null,
  provider_id uuid not null,
  secret bytea not null,
  -- The time step of the last code taken. Null until a first code has confirmed the setup.
  last_step bigint,
  recovery_hashes bytea[] not null default '{}',
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

create type app_public.api_token_access as enum ('read_only', 'full');
create type app_public.new_api_token as (id uuid, token text, expires_at timestamptz);

-- What people see of an API token. While it works, it also has a session.
create table app_public.api_tokens (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  name text not null,
  access app_public.api_token_access not null,
  created_at timestamptz not null default clock_timestamp(),
  expires_at timestamptz not null,
  revoked_at timestamptz,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.api_tokens (person_id, provider_id);

create table app_private.sessions (
  token_hash bytea primary key,
  provider_id uuid not null,
  person_id uuid not null,
  last_seen_at timestamptz not null default now(),
  idle_limit interval not null default '2 hours',
  expires_at timestamptz not null default now() + interval '7 days',
  -- While this is set, the session is nobody's identity.
  awaiting app_public.sign_in_step,
  -- Whether it has subscribed to live updates.
  is_watching boolean not null default false,
  api_token_id uuid,
  unique (api_token_id, provider_id),
  foreign key (api_token_id, provider_id) references app_public.api_tokens (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.sessions (person_id, provider_id);
create index on app_private.sessions (provider_id) where is_watching;

-- A link's secret is made when its mail goes out, so no queue ever holds it. Each try at sending
-- adds a hash, because a try that seemed to fail may have arrived.
create table app_private.account_links (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  purpose app_private.link_purpose not null,
  secret_hashes bytea[] not null default '{}',
  expires_at timestamptz not null,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.account_links (person_id, provider_id);

-- Keyed by a hash of what was tried, whether or not such an account exists.
create table app_private.attempts (
  key bytea primary key,
  count integer not null,
  window_ends_at timestamptz not null
);

alter table app_public.providers enable row level security;
alter table app_public.people enable row level security;
alter table app_public.invitations enable row level security;
alter table app_private.passwords enable row level security;
alter table app_private.second_factors enable row level security;
alter table app_public.api_tokens enable row level security;
alter table app_private.sessions enable row level security;
alter table app_private.account_links enable row level security;
alter table app_private.attempts enable row level security;
