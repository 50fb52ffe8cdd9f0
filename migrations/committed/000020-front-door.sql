--! Previous: sha1:5daca772a9af97aa5e2a2d4c361b8434e83ce2ab
--! Hash: sha1:b4ef3dca98cf48e6ba4663ea783c352e3ec4a957

-- A guest or host may have no address. The unique key now starts with the provider, because the API takes an order by
-- a key's first column to have no ties, and would page past people who have no address.
alter table app_public.people
  alter column email drop not null,
  add constraint staff_have_an_email check (email is not null or role in ('guest', 'host')),
  drop constraint people_email_provider_id_key,
  add constraint people_email_provider_id_key unique (provider_id, email);
drop index app_public.people_provider_id_email_idx;
create index on app_public.people (email);

alter table app_private.passwords add username text, add unique (username, provider_id);
-- For signing in by phone.
create index on app_public.people (phone) where phone is not null;

alter type app_private.link_purpose add value 'sign_in';
alter type app_private.link_purpose add value 'email_change';
alter table app_private.account_links
  -- The member of staff who handed over a sign-in link.
  add issuer_id uuid,
  -- The address that a change of email waits to have confirmed.
  add email text,
  add foreign key (issuer_id, provider_id) references app_public.people (id, provider_id) on delete cascade;
create index on app_private.account_links (issuer_id, provider_id);

-- Set only for mail that must go to another address than the one on the person's record.
alter table app_private.outbox add to_address text;

create type app_public.sign_in_link as (token text, expires_at timestamptz);
alter type app_public.staff_action add value 'create_sign_in_link';

alter table app_public.providers add column guest_sign_up_open boolean not null default false;
alter table app_public.people
  drop constraint only_hosts_sign_up,
  add constraint staff_do_not_sign_up check (status <> 'unconfirmed' or role in ('guest', 'host'));

-- A provider has no row until its public page is first set up.
create table app_private.front_doors (
  provider_id uuid primary key references app_public.providers on delete cascade,
  texts jsonb not null default '{}',
  screening_form text,
  referral_form text,
  referrals_open boolean not null default false,
  ticket_key text not null,
  constraint referrals_need_a_form check (referral_form is not null or not referrals_open)
);

create type app_public.referral_status as enum ('waiting', 'accepted', 'linked', 'declined');

create table app_public.referrals (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  form_id uuid not null,
  status app_public.referral_status not null default 'waiting',
  is_own_request boolean not null,
  language text not null,
  name text,
  email text,
  phone text,
  birth_date date,
  created_at timestamptz not null default clock_timestamp(),
  acknowledger_id uuid,
  person_id uuid,
  decider_id uuid,
  decided_at timestamptz,
  reason text,
  unique (provider_id, id),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (acknowledger_id, provider_id) references app_public.people (id, provider_id),
  foreign key (decider_id, provider_id) references app_public.people (id, provider_id),
  constraint a_decision_has_a_time check ((status = 'waiting') = (decided_at is null)),
  constraint taken_in_has_a_person check ((status in ('accepted', 'linked')) = (person_id is not null)),
  constraint declined_has_a_reason check ((status = 'declined') = (reason is not null))
);
create index on app_public.referrals (provider_id, status, created_at);
create index on app_public.referrals (form_id, provider_id);
create index on app_public.referrals (person_id, provider_id);
create index on app_public.referrals (acknowledger_id, provider_id);
create index on app_public.referrals (decider_id, provider_id);

-- The part of a referral that not all staff may read.
create table app_private.referral_contents (
  referral_id uuid not null,
  provider_id uuid not null,
  ticket_id uuid not null unique,
  answers jsonb not null,
  -- The form's alerts that these answers met: a list of {ref, title, severity, restricted}.
  flags jsonb not null,
  announced_at timestamptz not null default now(),
  primary key (referral_id, provider_id),
  foreign key (referral_id, provider_id) references app_public.referrals (id, provider_id) on delete cascade
);

alter table app_private.front_doors enable row level security;
alter table app_public.referrals enable row level security;
alter table app_private.referral_contents enable row level security;

create type app_public.public_form_purpose as enum ('screening', 'referral', 'own_request');
create type app_private.ticket as (
  id uuid, provider_id uuid, form_id uuid, purpose app_public.public_form_purpose, issued_at timestamptz
);
create type app_public.blank_form as (ticket text, definition jsonb, evaluation app_public.form_preview);
create type app_public.screening_result as (is_ruled_out boolean, messages text[]);
create type app_public.question_and_answer as (question text, answer text);
create type app_public.welcome_page as (
  name text, country text, phone text, crisis_line text, introduction text, privacy_notice text, elsewhere text,
  questions app_public.question_and_answer[], guest_sign_up_open boolean, host_sign_up_open boolean,
  open_forms app_public.public_form_purpose[]
);
create type app_public.front_door_settings as (
  texts jsonb, screening_form text, referral_form text, referrals_open boolean
);

alter type app_public.staff_action add value 'acknowledge_referral';
alter type app_public.staff_action add value 'accept_referral';
alter type app_public.staff_action add value 'link_referral';
alter type app_public.staff_action add value 'decline_referral';
alter type app_public.staff_action add value 'erase_referral';

alter table app_public.people add column allows_assistance boolean not null default false;
alter type app_public.overdue_kind add value 'needs_assistance';

create table app_hidden.response_typists (
  response_id uuid not null,
  provider_id uuid not null,
  typist_id uuid not null,
  -- The draft's revision after their last save. Null if they typed only an earlier paper of the stack.
  revision integer,
  -- What they typed, by ref, until the draft is submitted.
  typed jsonb not null default '{}',
  primary key (response_id, provider_id, typist_id),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (typist_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_hidden.response_typists (typist_id, provider_id);
alter table app_hidden.response_typists enable row level security;

create type app_public.signing_method as enum ('own_sign_in', 'in_person', 'paper');
create type app_private.signing as (method app_public.signing_method, witness_id uuid, paper_id uuid);

alter table app_public.signatures
  add column method app_public.signing_method not null default 'own_sign_in',
  add column witness_id uuid,
  add column paper_id uuid,
  add foreign key (witness_id, provider_id) references app_public.people (id, provider_id),
  add foreign key (paper_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  add constraint assisted_has_a_witness check ((method = 'own_sign_in') = (witness_id is null)),
  add constraint paper_has_a_copy check ((method = 'paper') = (paper_id is not null));
create index on app_public.signatures (witness_id, provider_id);
create index on app_public.signatures (paper_id, provider_id);

alter table app_public.agreement_signatures
  add column method app_public.signing_method not null default 'own_sign_in',
  add column witness_id uuid,
  add column paper_id uuid,
  add foreign key (witness_id, provider_id) references app_public.people (id, provider_id),
  add foreign key (paper_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  add constraint assisted_has_a_witness check ((method = 'own_sign_in') = (witness_id is null)),
  add constraint paper_has_a_copy check ((method = 'paper') = (paper_id is not null));
create index on app_public.agreement_signatures (witness_id, provider_id);
create index on app_public.agreement_signatures (paper_id, provider_id);

create table app_private.signing_grants (
  task_id uuid not null,
  provider_id uuid not null,
  witness_id uuid not null,
  token_hash bytea not null unique,
  -- Of the draft or the agreement, as it was handed over.
  revision integer not null,
  expires_at timestamptz not null default now() + interval '30 minutes',
  is_used boolean not null default false,
  primary key (task_id, provider_id),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (witness_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.signing_grants (witness_id, provider_id);
alter table app_private.signing_grants enable row level security;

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

create type app_private.wording as (topic text, subject_en text, subject_es text, body_en text, body_es text);

create table app_private.verified_phones (
  person_id uuid not null,
  provider_id uuid not null,
  phone text not null,
  verified_at timestamptz not null default now(),
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.verified_phones enable row level security;

create table app_private.phone_codes (
  person_id uuid not null,
  provider_id uuid not null,
  phone text not null,
  code_hash bytea not null,
  tries integer not null default 0,
  created_at timestamptz not null default now(),
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.phone_codes enable row level security;

-- The channels for which the worker, when it last started, had no settings.
create table app_private.missing_channels (channel app_public.delivery_channel primary key);
alter table app_private.missing_channels enable row level security;

create type app_public.notice_method as enum ('email', 'text', 'digest');
create type app_public.notice_settings as (method app_public.notice_method, can_text boolean, phone_verified boolean);
alter table app_public.reach_choices
  add column notice_method app_public.notice_method not null default 'email',
  add column digest_through timestamptz,
  add constraint a_digest_has_a_start check ((notice_method = 'digest') = (digest_through is not null));

alter type app_public.alert_kind add value 'unreachable';

create table app_public.thread_messages (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  author_id uuid not null,
  from_staff boolean not null,
  text text not null,
  retry_key text,
  awaits_answer boolean not null,
  created_at timestamptz not null default clock_timestamp(),
  read_at timestamptz,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (author_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint only_staff_owe_answers check (not (from_staff and awaits_answer))
);
create index on app_public.thread_messages (person_id, provider_id, created_at);
create index on app_public.thread_messages (author_id, provider_id, retry_key);
create index on app_public.thread_messages (provider_id, person_id, created_at) where awaits_answer;
alter table app_public.thread_messages enable row level security;

alter type app_public.alert_kind add value 'sending_blocked';

alter table app_public.deliveries
  add column blocked boolean not null default false,
  add column delivered_at timestamptz;

alter table app_public.webhooks add column paused_until timestamptz;

-- What Twilio signs its callbacks with, and this server's address in each way that Twilio may write it.
create table app_private.twilio_signing (
  is_only_row boolean primary key default true constraint only_one_row check (is_only_row),
  auth_token text not null,
  base_urls text[] not null
);

-- The callbacks that were acted on, by a hash, so that a repeat does nothing.
create table app_private.twilio_callbacks (key bytea primary key);

-- Whose texts a STOP turned off, for as long as a START may turn them on again.
create table app_private.sms_stops (
  person_id uuid not null,
  provider_id uuid not null,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

alter table app_private.twilio_signing enable row level security;
alter table app_private.twilio_callbacks enable row level security;
alter table app_private.sms_stops enable row level security;

-- {"vi": {"name": "Tiếng Việt", "rightToLeft": false}}. It is on the provider's row, which is read wherever a text is
-- worded, so that a provider without translations pays for no look-up.
alter table app_public.providers add column loaded_languages jsonb not null default '{}';

-- `source` is the English, or the provider's own words where it wrote no English. `replaces` are the words that the
-- text had in this language when the translation was loaded: if they are edited later, the edit wins.
create table app_private.translations (
  provider_id uuid not null references app_public.providers on delete cascade,
  language text not null,
  area text not null,
  source text not null,
  source_hash text not null generated always as (md5(source)) stored,
  translation text not null,
  replaces text[] not null,
  primary key (provider_id, language, area, source_hash),
  constraint has_a_known_area check (area in ('portal', 'error', 'programme'))
);
alter table app_private.translations enable row level security;

create type app_public.loaded_language as (code text, name text, is_right_to_left boolean);
