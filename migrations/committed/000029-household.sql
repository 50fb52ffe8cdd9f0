--! Previous: sha1:bca5c6fd673c2e3081eb054065ed1b8f4f9ec0b5
--! Hash: sha1:b837419e636fd56d3284f624b687db90bdaa74f4

-- Whoever lives with a host. `person_id` is the host.
create table app_public.household_members (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  name text not null,
  email text,
  birth_date date,
  adult_on date generated always as ((birth_date + interval '18 years')::date) stored,
  -- The last submission that listed them. Null if they were only ever reported.
  response_id uuid,
  request_id uuid,
  consented_at timestamptz,
  warned_at timestamptz,
  left_reported_at timestamptz,
  left_at timestamptz,
  created_at timestamptz not null default clock_timestamp(),
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id)
    on delete set null (response_id),
  foreign key (request_id, provider_id) references app_public.form_requests (id, provider_id)
    on delete set null (request_id)
);
create index on app_public.household_members (person_id, provider_id);
create index on app_public.household_members (response_id, provider_id);
create index on app_public.household_members (request_id, provider_id);
create index on app_public.household_members (provider_id, adult_on) where left_at is null and consented_at is null;
alter table app_public.household_members enable row level security;

create table app_public.address_changes (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  address jsonb not null,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.address_changes (person_id, provider_id, created_at);
alter table app_public.address_changes enable row level security;

alter table app_public.check_records
  add column member_id uuid,
  add foreign key (member_id, provider_id) references app_public.household_members (id, provider_id) on delete cascade;
create index on app_public.check_records (member_id, provider_id);

create type app_public.member_progress as enum (
  'no_check_needed', 'not_asked', 'needs_address', 'asked', 'not_answered', 'being_checked', 'cleared');

alter type app_public.unfitness add attribute member_id uuid;
alter type app_public.unfit_reason add value 'new_address' before 'expired_check';
alter type app_public.alert_kind add value 'household_change';
