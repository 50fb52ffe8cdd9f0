--! Previous: sha1:238a62fb538083018fcbdf33a4f251cfa0f4dd04
--! Hash: sha1:7051c646a1f8e18af28fce6ba12725be5af1455c

create type app_public.response_status as enum ('draft', 'submitted');

create type app_public.form_preview as (
  answers jsonb,
  visible_fields text[],
  read_only_fields text[],
  hidden_paths text[],
  required_paths text[],
  problems app_public.problem[],
  progress app_public.section_progress[]
);
create type app_public.change_kind as enum ('added', 'removed', 'changed', 'moved');
create type app_public.form_change as (kind app_public.change_kind, ref text, key text, before jsonb, after jsonb);
create type app_hidden.protection as enum ('restricted', 'private');

create table app_public.forms (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  code text not null,
  version integer not null,
  status app_public.version_status not null default 'draft',
  definition jsonb not null,
  created_at timestamptz not null default now(),
  published_at timestamptz,
  unique (provider_id, id),
  unique (provider_id, code, version),
  constraint published_has_a_time check ((status = 'draft') = (published_at is null))
);
create unique index one_available_form on app_public.forms (provider_id, code) where status = 'available';
create unique index one_draft_form on app_public.forms (provider_id, code) where status = 'draft';

-- Plans and questions are derived from the definition, and made again whenever sql/ is applied.
create table app_private.form_plans (
  form_id uuid not null,
  provider_id uuid not null,
  plan app_private.form_plan not null,
  digest text not null,
  primary key (form_id, provider_id),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id) on delete cascade
);

-- The fields of a restricted or identifying repeat are so too.
create table app_private.form_questions (
  form_id uuid not null,
  provider_id uuid not null,
  position integer not null,
  section_ref text not null,
  parent_ref text,
  ref text not null,
  type text not null,
  restricted boolean not null,
  identifying boolean not null,
  shareable boolean not null,
  field jsonb not null,
  primary key (form_id, provider_id, position),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id) on delete cascade
);
create index on app_private.form_questions (form_id, type);
create index on app_private.form_questions (form_id) where restricted;

create table app_public.reporting_columns (
  form_id uuid not null,
  provider_id uuid not null,
  position integer not null,
  ref text not null,
  view_name text not null,
  column_name text not null,
  data_type text not null,
  primary key (form_id, provider_id, position),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id) on delete cascade
);

-- Each save stores what it found (visible_fields to progress), so reading a draft evaluates nothing.
create table app_public.form_responses (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  form_id uuid not null,
  position integer not null,
  status app_public.response_status not null default 'draft',
  revision integer not null,
  answers jsonb not null default '{}',
  flaws jsonb not null default '{}',
  visible_fields text[] not null default '{}',
  read_only_fields text[] not null default '{}',
  hidden_paths text[] not null default '{}',
  required_paths text[] not null default '{}',
  problems app_public.problem[] not null default '{}',
  progress app_public.section_progress[] not null default '{}',
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  submitted_at timestamptz,
  unique (provider_id, id),
  unique (task_id, provider_id, position),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id),
  constraint submitted_has_a_time check ((status = 'submitted') = (submitted_at is not null)),
  constraint submitted_has_no_problems check (status = 'draft' or cardinality(problems) = 0)
)
-- A draft is rewritten at every save, so it stays uncompressed in its row, with room beside it.
with (toast_tuple_target = 8160, fillfactor = 70);
create index on app_public.form_responses (provider_id, status, submitted_at);
create index on app_public.form_responses (person_id, provider_id);
create index on app_public.form_responses (form_id, provider_id);
create unique index one_draft_per_task on app_public.form_responses (task_id) where status = 'draft';

-- A submission's own row holds only what all staff may read. The rest lies over it in layers, each
-- with just the top-level answers that it changes, so that row security can decide who reads them.
create table app_hidden.protected_answers (
  response_id uuid not null,
  provider_id uuid not null,
  protection app_hidden.protection not null,
  answers jsonb not null,
  visible_fields text[] not null,
  primary key (response_id, provider_id, protection),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade
);

create table app_public.signatures (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  response_id uuid not null,
  signer_id uuid not null,
  path text not null,
  signed_at timestamptz not null default now(),
  content_hash text not null,
  -- Never shown: without it, a reader could find an answer they may not see by trying values.
  salt bytea not null,
  unique (response_id, provider_id, path),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (signer_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_public.signatures (signer_id, provider_id);

alter table app_public.forms enable row level security;
alter table app_private.form_plans enable row level security;
alter table app_public.form_responses enable row level security;
alter table app_private.form_questions enable row level security;
alter table app_public.reporting_columns enable row level security;
alter table app_hidden.protected_answers enable row level security;
alter table app_public.signatures enable row level security;
