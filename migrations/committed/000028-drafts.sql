--! Previous: sha1:007fb91f3299fef8be237c8a3ff8019a62930772
--! Hash: sha1:c60310f5751914ded165e06c3854f25f86ea44a8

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
  id text,
  kind app_public.part_kind,
  key text,
  item app_public.part_item,
  ref text,
  settings jsonb,
  needs text[],
  setting text
);
