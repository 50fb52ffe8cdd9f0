--! Previous: sha1:9fb13c406e00a94f18a5dde9663381d88fcd7b5e
--! Hash: sha1:1245a4b0d4db118954a927eb3f70e36883b4159c

create type app_public.match_status as enum (
  'proposed', 'chosen', 'accepted', 'confirmed', 'agreed', 'staying', 'ended', 'cancelled');
create type app_public.match_party as enum ('guest', 'host', 'staff');
create type app_public.match_action as enum (
  'accept', 'confirm', 'edit_agreement', 'sign_agreement', 'cancel_match',
  'start_stay', 'extend_stay', 'end_stay', 'raise_concern', 'restart_matching'
);
create type app_public.exit_reason as enum (
  'completed', 'found_housing', 'guest_choice', 'host_choice', 'safety', 'lost_contact', 'other');
create type app_public.exit_destination as enum (
  'own_housing', 'family_or_friends', 'supportive_housing', 'another_host', 'school_or_work', 'shelter', 'institution',
  'unsheltered', 'other', 'unknown');

create type app_public.candidate as (home_id uuid, form_id uuid, answers jsonb, reasons text[], is_favorite boolean);
create type app_public.shared_profile as (form_id uuid, answers jsonb, name text, email text, phone text, address jsonb);
create type app_public.rule_result as (ref text, is_exclusion boolean, weight integer, reason text, passed boolean);
create type app_public.rule_cost as (ref text, reason text, hosts_excluded integer, hosts_excluded_alone integer);

create table app_public.match_rule_sets (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  version integer not null,
  status app_public.version_status not null,
  definition jsonb not null,
  published_at timestamptz not null default now(),
  unique (provider_id, version)
);
create unique index one_available_rule_set on app_public.match_rule_sets (provider_id) where status = 'available';

-- The available rule set, compiled. Each pair of conditions has a bit; a person's profile has the bit
-- set if their own side's condition holds. So trying a rule on two people is one AND.
create table app_private.match_rules (
  provider_id uuid not null references app_public.providers on delete cascade,
  position integer not null,
  ref text not null,
  is_exclusion boolean not null,
  weight integer not null,
  reason jsonb not null,
  mask bit(256) not null,
  bit_numbers integer[] not null,
  guest_conditions jsonpath[] not null,
  host_conditions jsonpath[] not null,
  reads_guest_restricted boolean not null,
  reads_host_restricted boolean not null,
  reads_only_shared boolean not null,
  primary key (provider_id, position)
);

create table app_private.match_profiles (
  person_id uuid not null,
  provider_id uuid not null,
  approved boolean not null,
  checks_valid_until date not null,
  bits bit(256) not null,
  response_id uuid,
  form_id uuid,
  shared_answers jsonb not null,
  primary key (provider_id, person_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id)
);
create index on app_private.match_profiles (response_id, provider_id);
create index on app_private.match_profiles (form_id, provider_id);

create table app_public.homes (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  capacity integer not null,
  -- The number of live matches, kept by a trigger on them.
  taken integer not null default 0,
  available_from date,
  available_until date,
  paused boolean not null default false,
  paused_for_safety boolean not null default false,
  created_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint within_capacity check (taken between 0 and capacity),
  constraint safety_pause_is_a_pause check (paused or not paused_for_safety),
  constraint dates_in_order check (available_from <= available_until)
);

create table app_public.favorites (
  provider_id uuid not null,
  person_id uuid not null,
  home_id uuid not null,
  primary key (person_id, provider_id, home_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (home_id, provider_id) references app_public.homes (id, provider_id) on delete cascade
);
create index on app_public.favorites (home_id, provider_id);

-- Erasure gives a side to a nameless stand-in. If a person's row is deleted outright, their side is null and the other's history stays.
create table app_public.matches (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  guest_id uuid,
  host_id uuid,
  status app_public.match_status not null,
  live boolean not null generated always as (status not in ('ended', 'cancelled')) stored,
  held_until timestamptz,
  chosen_at timestamptz,
  met_at timestamptz,
  guest_confirmed_at timestamptz,
  host_confirmed_at timestamptz,
  cancelled_by app_public.match_party,
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default now(),
  unique (provider_id, id),
  foreign key (guest_id, provider_id) references app_public.people (id, provider_id) on delete set null (guest_id),
  foreign key (host_id, provider_id) references app_public.people (id, provider_id) on delete set null (host_id),
  constraint live_has_both_sides check (not live or num_nulls(guest_id, host_id) = 0),
  constraint only_a_hold_expires check ((status in ('proposed', 'chosen')) = (held_until is not null))
);
create index on app_public.matches (provider_id, status, created_at);
create index on app_public.matches (guest_id, provider_id);
create index on app_public.matches (host_id, provider_id);
create index on app_public.matches (held_until) where held_until is not null;
create unique index one_live_match_per_guest on app_public.matches (guest_id) where live;

alter table app_public.tasks
  add column match_id uuid,
  add foreign key (match_id, provider_id) references app_public.matches (id, provider_id);
create index on app_public.tasks (match_id, provider_id);

create table app_public.rule_overrides (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  match_id uuid not null,
  actor_id uuid not null,
  rule_ref text not null,
  reason text not null,
  restricted boolean not null,
  created_at timestamptz not null default now(),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (actor_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.rule_overrides (match_id, provider_id);
create index on app_public.rule_overrides (actor_id, provider_id);

create table app_public.agreements (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  match_id uuid not null,
  revision integer not null default 1,
  texts jsonb not null,
  guest_name text not null,
  host_name text not null,
  starts_on date,
  planned_end_on date,
  additions text,
  updated_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (match_id, provider_id),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  constraint dates_in_order check (starts_on <= planned_end_on)
);

create table app_public.agreement_signatures (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  agreement_id uuid not null,
  party app_public.match_party not null,
  signer_id uuid not null,
  name text not null,
  content_hash text not null,
  signed_at timestamptz not null default now(),
  file_id uuid,
  unique (agreement_id, provider_id, party),
  foreign key (agreement_id, provider_id) references app_public.agreements (id, provider_id) on delete cascade,
  foreign key (signer_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete set null (file_id)
);
create index on app_public.agreement_signatures (signer_id, provider_id);
create index on app_public.agreement_signatures (file_id, provider_id);

create table app_public.stays (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  match_id uuid not null,
  started_on date not null,
  planned_end_on date not null,
  ended_on date,
  next_check_in_on date,
  unique (provider_id, id),
  unique (match_id, provider_id),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  constraint dates_in_order check (started_on <= planned_end_on and started_on <= ended_on),
  constraint no_check_in_after_the_end check (ended_on is null or next_check_in_on is null)
);
create index on app_public.stays (next_check_in_on) where next_check_in_on is not null;

-- Apart from the stay, which both sides read: where the guest went is not the host's to know.
create table app_public.stay_exits (
  stay_id uuid not null,
  provider_id uuid not null,
  reason app_public.exit_reason not null,
  destination app_public.exit_destination not null,
  primary key (stay_id, provider_id),
  foreign key (stay_id, provider_id) references app_public.stays (id, provider_id) on delete cascade
);

create table app_public.concerns (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  match_id uuid not null,
  person_id uuid not null,
  text text not null,
  created_at timestamptz not null default clock_timestamp(),
  resolved_at timestamptz,
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.concerns (match_id, provider_id);
create index on app_public.concerns (person_id, provider_id);
create index on app_public.concerns (resolved_at, provider_id);

alter table app_public.match_rule_sets enable row level security;
alter table app_private.match_rules enable row level security;
alter table app_private.match_profiles enable row level security;
alter table app_public.homes enable row level security;
alter table app_public.favorites enable row level security;
alter table app_public.matches enable row level security;
alter table app_public.rule_overrides enable row level security;
alter table app_public.agreements enable row level security;
alter table app_public.agreement_signatures enable row level security;
alter table app_public.stays enable row level security;
alter table app_public.stay_exits enable row level security;
alter table app_public.concerns enable row level security;
