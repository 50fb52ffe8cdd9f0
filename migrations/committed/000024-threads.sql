--! Previous: sha1:f545b94638add55e81ef930a5a53e542f2b3dafd
--! Hash: sha1:656b29cdb505f903dc068ec34d165c7c9320a69f
--! Message: threads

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
