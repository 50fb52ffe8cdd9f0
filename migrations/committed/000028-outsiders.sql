--! Previous: sha1:14db97e523557b952fcf855a695863fb1dea118b
--! Hash: sha1:bca5c6fd673c2e3081eb054065ed1b8f4f9ec0b5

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
