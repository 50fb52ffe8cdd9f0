--! Previous: sha1:b4ef3dca98cf48e6ba4663ea783c352e3ec4a957
--! Hash: sha1:a597d3eb66ae9c33a01f2dbd68251aa068f94c56

alter type app_public.enrollment_purpose add value 'renewal';
alter type app_public.overdue_kind add value 'renewal';

-- The provider's day on which the worker last looked at what the calendar changes.
alter table app_public.enrollments add column tended_on date;

alter table app_public.task_groups add column any_order boolean not null default false;

alter table app_public.tasks
  add column any_order boolean not null default false,
  add column renews_id uuid,
  add column due_on date,
  add foreign key (renews_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  add constraint renewals_are_due check ((renews_id is null) = (due_on is null)),
  drop constraint one_open_task,
  add constraint one_open_task exclude (enrollment_id with =) where (waiting_on is not null and not any_order)
    deferrable initially deferred;
create index on app_public.tasks (renews_id, provider_id);

create type app_public.respondent as enum ('participant', 'staff', 'outsider');

alter table app_public.tasks
  add column respondent app_public.respondent not null default 'participant',
  add column shared boolean not null default true;

-- A response keeps the terms on which it was written, whatever a later workflow says.
alter table app_public.form_responses
  add column respondent app_public.respondent not null default 'participant',
  add column shared boolean not null default true,
  add column author_id uuid,
  add column outsider_name text,
  add column outsider_language text,
  add foreign key (author_id, provider_id) references app_public.people (id, provider_id),
  add constraint own_is_shared check (shared or respondent <> 'participant');
create index on app_public.form_responses (author_id, provider_id);
drop index app_public.one_draft_per_task;
create unique index one_draft_per_task on app_public.form_responses (task_id)
where status = 'draft' and respondent <> 'outsider';

alter table app_public.files add column withheld boolean not null default false;

alter type app_public.signing_method add value 'link';
alter table app_public.signatures
  drop constraint assisted_has_a_witness,
  add constraint assisted_has_a_witness check ((method in ('in_person', 'paper')) = (witness_id is not null));

create type app_public.request_status as enum (
  'unsent', 'sent', 'answered', 'declined', 'expired', 'stopped', 'replaced', 'withdrawn', 'erased');
create type app_public.request_problem as enum (
  'nobody_named', 'no_email', 'own_address', 'shared_address', 'undeliverable');
create type app_public.request_action as enum ('confirm', 'replace', 'resend', 'stop', 'take');
create type app_public.requested_form as (
  provider_name text, about_name text, outsider_name text, expires_at timestamptz, is_shared boolean, definition jsonb,
  evaluation app_public.form_preview);

create table app_public.form_requests (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  form_id uuid not null,
  -- Names the row that it was made for. A replacement keeps it.
  source_key text not null,
  row_index integer,
  replaces_id uuid,
  name text,
  email text,
  phone text,
  restricted boolean not null default false,
  is_replaceable boolean not null default false,
  needs_confirmation boolean not null default false,
  is_confirmed boolean not null default false,
  is_current boolean not null default true,
  is_superseded boolean not null default false,
  status app_public.request_status not null default 'unsent',
  problem app_public.request_problem,
  seconds_valid integer not null,
  seconds_to_remind integer not null,
  created_at timestamptz not null default clock_timestamp(),
  sent_at timestamptz,
  expires_at timestamptz,
  answered_at timestamptz,
  taken_by_id uuid,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id),
  foreign key (replaces_id, provider_id) references app_public.form_requests (id, provider_id)
    on delete set null (replaces_id),
  foreign key (taken_by_id, provider_id) references app_public.people (id, provider_id),
  constraint answered_has_a_time check ((status = 'answered') = (answered_at is not null))
);
create index on app_public.form_requests (provider_id, status);
create index on app_public.form_requests (person_id, provider_id);
create index on app_public.form_requests (task_id, provider_id);
create index on app_public.form_requests (form_id, provider_id);
create index on app_public.form_requests (replaces_id, provider_id);
create index on app_public.form_requests (taken_by_id, provider_id);

-- Each mail has a token of its own, since an earlier one cannot be read back.
create table app_private.request_links (
  token_hash bytea primary key,
  provider_id uuid not null,
  request_id uuid not null,
  foreign key (request_id, provider_id) references app_public.form_requests (id, provider_id) on delete cascade
);
create index on app_private.request_links (request_id, provider_id);

alter table app_public.form_responses
  add column request_id uuid,
  add foreign key (request_id, provider_id) references app_public.form_requests (id, provider_id) on delete cascade,
  add constraint outsiders_are_asked check ((respondent = 'outsider') = (request_id is not null));
create unique index one_response_per_request on app_public.form_responses (request_id, provider_id);

alter table app_public.deliveries
  add column request_id uuid,
  add foreign key (request_id, provider_id) references app_public.form_requests (id, provider_id) on delete cascade;
create index on app_public.deliveries (request_id, provider_id);

alter table app_public.form_requests enable row level security;
alter table app_private.request_links enable row level security;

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

alter table app_public.providers
  add column min_guest_age integer,
  add column max_guest_age integer,
  add constraint ages_are_a_range check (min_guest_age <= max_guest_age);
alter type app_public.welcome_page add attribute min_guest_age integer, add attribute max_guest_age integer;

create type app_public.guest_hold_reason as enum (
  'too_young', 'too_old', 'age_unknown', 'birth_date_changed', 'consent_withdrawn', 'consent_refused', 'no_guardian',
  'consent_doubtful', 'consent_by_staff', 'consent_expired', 'consent_missing');
create type app_public.guest_hold as (reason app_public.guest_hold_reason, task_id uuid);

alter type app_public.safety_record_kind add value 'birth_date_changed';
alter type app_public.safety_record_kind add value 'consent_withdrawn';
alter type app_public.safety_record_kind add value 'birth_date_confirmed';
alter type app_public.safety_record_kind add value 'age_excepted';
alter type app_public.safety_record_kind add value 'consent_excepted';
-- The date that was replaced, or the one for which an exception was made.
alter table app_public.safety_records add column birth_date date;

alter type app_public.alert_kind add value 'guest_held';
alter type app_public.alert_kind add value 'minor_matched';
alter type app_public.staff_action add value 'withdraw_consent';

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;

-- The submission that a check's result rests on.
alter table app_public.check_records
  add column response_id uuid,
  add foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id)
    on delete set null (response_id);
create index on app_public.check_records (response_id, provider_id);

alter type app_public.alert_kind add value 'incident';
alter type app_public.enrollment_purpose add value 'incident';
alter type app_public.safety_record_kind add value 'incident' after 'safety_pause';
alter type app_public.overdue_kind add value 'follow_up';
alter type app_public.overdue_item add attribute follow_up_id uuid;

alter table app_public.providers add column incident_form_code text;
alter table app_public.alerts add constraint alerts_by_provider unique (provider_id, id);

-- With a match, the person is its guest, so the incident goes when they are erased, as their concerns do.
create table app_public.incidents (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  match_id uuid,
  recorder_id uuid not null,
  summary text not null,
  occurred_on date not null,
  is_serious boolean not null,
  alert_id uuid,
  report_task_id uuid,
  created_at timestamptz not null default clock_timestamp(),
  unique (provider_id, id),
  unique (alert_id, provider_id),
  unique (report_task_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (recorder_id, provider_id) references app_public.people (id, provider_id),
  foreign key (alert_id, provider_id) references app_public.alerts (id, provider_id) on delete set null (alert_id),
  foreign key (report_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (report_task_id)
);
create index on app_public.incidents (provider_id, created_at);
create index on app_public.incidents (person_id, provider_id);
create index on app_public.incidents (match_id, provider_id);
create index on app_public.incidents (recorder_id, provider_id);
alter table app_public.incidents enable row level security;

create table app_public.follow_ups (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  incident_id uuid not null,
  -- Null for the one that asks for the incident's report.
  text text,
  due_on date not null,
  owner_id uuid not null,
  created_at timestamptz not null default clock_timestamp(),
  done_at timestamptz,
  doer_id uuid,
  outcome text,
  unique (provider_id, id),
  foreign key (incident_id, provider_id) references app_public.incidents (id, provider_id) on delete cascade,
  foreign key (owner_id, provider_id) references app_public.people (id, provider_id),
  foreign key (doer_id, provider_id) references app_public.people (id, provider_id),
  constraint someone_does_it check ((done_at is null) = (doer_id is null))
);
create index on app_public.follow_ups (provider_id, created_at);
create index on app_public.follow_ups (incident_id, provider_id);
create index on app_public.follow_ups (owner_id, provider_id);
create index on app_public.follow_ups (doer_id, provider_id);
alter table app_public.follow_ups enable row level security;

create type app_public.card_item as (label text, value text, is_date boolean, is_time boolean);
create type app_public.card_group as (title text, items app_public.card_item[]);
create type app_public.card_photo as (url text, description text);
create type app_public.profile_card as (
  home_id uuid, name text, headline text, introduction text, groups app_public.card_group[], house_rules text[],
  photos app_public.card_photo[], has_markdown boolean);

create type app_public.photo_status as enum ('waiting', 'approved', 'refused');

create table app_public.profile_photos (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  file_id uuid not null,
  description text not null,
  status app_public.photo_status not null default 'waiting',
  reason text,
  created_at timestamptz not null default clock_timestamp(),
  unique (file_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  constraint a_refusal_has_a_reason check ((status = 'refused') = (reason is not null))
);
create index on app_public.profile_photos (person_id, provider_id);
create index on app_public.profile_photos (provider_id, created_at) where status = 'waiting';
alter table app_public.profile_photos enable row level security;

-- A host's rules, by language, from when a guest chooses them until the agreement takes them over.
create table app_private.offered_house_rules (
  match_id uuid not null,
  provider_id uuid not null,
  rules jsonb not null,
  primary key (match_id, provider_id),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade
);
alter table app_private.offered_house_rules enable row level security;
