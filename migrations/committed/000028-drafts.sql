--! Previous: sha1:007fb91f3299fef8be237c8a3ff8019a62930772
--! Hash: sha1:79c50f60a1cfd2cce0307ba07e4c2485118f3eb3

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
