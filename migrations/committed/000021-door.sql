--! Previous: sha1:68a5bcacbfe8edaa2adc20c9116f85910efe85fc
--! Hash: sha1:3b0a68352e5e174bb17d3a3c0eb89c2f732125b6
--! Message: door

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
