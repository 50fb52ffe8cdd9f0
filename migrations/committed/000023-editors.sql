--! Previous: sha1:d92ea3aba765439f0cf82837822b2d1d56b28371
--! Hash: sha1:53bf1bae5a2c45a695632c9136c6c08567572075

create type app_public.part_kind as enum ('form', 'workflow', 'match_rules');

-- Unpublished changes to one part of a programme. The key is a form's code, a workflow's role, or "matching".
create table app_private.drafts (
  provider_id uuid not null references app_public.providers on delete cascade,
  kind app_public.part_kind not null,
  key text not null,
  definition jsonb not null,
  begun_on_version integer,
  editor_id uuid,
  edited_at timestamptz not null default clock_timestamp(),
  primary key (provider_id, kind, key),
  foreign key (editor_id, provider_id) references app_public.people (id, provider_id) on delete set null (editor_id),
  constraint is_an_object check (jsonb_typeof(definition) = 'object')
);
create index on app_private.drafts (editor_id, provider_id);
alter table app_private.drafts enable row level security;

create type app_public.program_part as (
  kind app_public.part_kind,
  key text,
  title text,
  definition jsonb,
  revision text,
  version_id uuid,
  version integer,
  published jsonb,
  is_in_use boolean,
  has_draft boolean,
  is_behind boolean,
  editor_name text,
  edited_at timestamptz
);

create type app_public.draft_choice as (kind app_public.part_kind, key text, revision text, version integer);

create type app_public.part_item as enum (
  'part', 'section', 'question', 'choice', 'alert', 'stage', 'step', 'lesson', 'action', 'rule'
);
create type app_public.change_caution as enum ('privacy', 'safety');
create type app_public.part_change as (
  kind app_public.change_kind,
  item app_public.part_item,
  ref text,
  container_title jsonb,
  keys text[],
  before jsonb,
  after jsonb,
  caution app_public.change_caution
);

create type app_public.part_review as (
  kind app_public.part_kind,
  key text,
  is_carried boolean,
  faults app_public.definition_fault[],
  changes app_public.part_change[],
  people_reached integer,
  people_staying integer
);
create type app_public.draft_warning as (code text, details jsonb);
create type app_public.draft_review as (parts app_public.part_review[], warnings app_public.draft_warning[]);

-- A part on its way to publication. A carried one is a form that is published again for a list that it borrows.
create type app_private.staged_part as (
  kind app_public.part_kind,
  key text,
  definition jsonb,
  is_carried boolean,
  form_id uuid,
  faults app_public.definition_fault[]
);

create type app_public.program_addition as (
  handle text,
  kind app_public.part_kind,
  key text,
  item app_public.part_item,
  ref text,
  settings jsonb,
  needs text[],
  setting text
);

create type app_public.rule_effect as (ref text, pairs integer, guests_without_host integer, list_gap jsonb);
create type app_public.rules_effect as (
  guests integer, hosts integer, guests_without_host integer, rules app_public.rule_effect[]
);

create type app_public.list_question as (
  form text, ref text, form_title text, title text, choices jsonb, published_choices jsonb
);
create type app_public.shared_list as (questions app_public.list_question[], revision text);
create type app_public.choice_count as (guests integer, hosts integer);

-- A provider's colour and logo. The logo gets a new id, and so a new address, each time that it changes.
create table app_private.looks (
  provider_id uuid primary key references app_public.providers on delete cascade,
  colour text constraint is_a_colour check (colour ~ '^#[0-9a-f]{6}$'),
  is_in_guest_mail boolean not null default false,
  logo_id uuid unique,
  logo_type text,
  logo bytea,
  constraint logo_is_whole check (num_nulls(logo_id, logo_type, logo) in (0, 3))
);
alter table app_private.looks enable row level security;

create type app_public.look as (name text, colour text, logo_url text, is_in_guest_mail boolean);
create type app_public.colour_check as (colour text, contrast double precision, passes boolean, nearest text);

create type app_public.checklist_step as enum (
  'own_name', 'look', 'contact', 'areas', 'test_mail', 'colleagues', 'public_link');
create type app_public.checklist_item as (
  step app_public.checklist_step, is_done boolean, is_ticked boolean, can_tick boolean);
create type app_public.checklist_state as (items app_public.checklist_item[], is_put_away boolean);

-- What the facts cannot say about a provider's first steps. Without a row, nothing is ticked or put away.
create table app_private.checklists (
  provider_id uuid primary key references app_public.providers on delete cascade,
  ticked app_public.checklist_step[] not null default '{}',
  is_put_away boolean not null default false
);
alter table app_private.checklists enable row level security;

insert into app_private.checklists (provider_id, is_put_away)
select o.id, true from app_public.providers o
where exists (select from app_public.people p where p.provider_id = o.id and p.role in ('guest', 'host'));

create type app_public.message_audience as enum ('participant', 'staff', 'outsider', 'account', 'own');
alter type app_public.message_text add attribute name jsonb, add attribute audience app_public.message_audience;
create type app_public.message_preview as (subject text, mail text, text_message text, text_notice text);
alter table app_private.provider_texts add name text;
alter table app_public.deliveries add written_to_folder boolean not null default false;

-- A read-only token may write to its session but not to its own row, which gets the time when the session ends.
alter table app_private.sessions add token_used_at timestamptz;
alter table app_public.api_tokens add final_use_at timestamptz;

create index on app_public.action_runs (provider_id, outcome, created_at);
create index on app_public.action_runs (provider_id, trigger, created_at);

create type app_public.planned_time_state as enum (
  'new', 'already_offered', 'clashes', 'past', 'clocks_skip', 'clocks_repeat');
create type app_public.planned_time as (
  day date, clock text, starts_at timestamptz, state app_public.planned_time_state);
create type app_public.offered_time as (
  slot_id uuid, starts_at timestamptz, ends_at timestamptz, time_zone text, place text, suits boolean);

-- By match, not by task: a host's task may serve a later match, for which they answer afresh.
create table app_public.host_availabilities (
  match_id uuid primary key,
  provider_id uuid not null,
  person_id uuid not null,
  suitable_slot_ids uuid[] not null,
  unsuitable_slot_ids uuid[] not null,
  created_at timestamptz not null default now(),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.host_availabilities (match_id, provider_id);
create index on app_public.host_availabilities (person_id, provider_id);
alter table app_public.host_availabilities enable row level security;
