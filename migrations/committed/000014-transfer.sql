--! Previous: sha1:7903cd73f0c2e62d400c96d44f6a988e43f064c7
--! Hash: sha1:883c83005cbfbba27afb3b0f883ad5895e81596e

create type app_public.conflict_mode as enum ('error', 'skip', 'update');
create type app_public.row_outcome as enum ('created', 'updated', 'unchanged', 'skipped', 'invalid');

create type app_public.new_person as (
  email text, name text, role app_public.role, phone text, language text, coordinator_id uuid, answers jsonb
);
create type app_public.row_problem as (code text, message text);
create type app_public.import_row as (
  number integer,
  outcome app_public.row_outcome,
  id uuid,
  email text,
  name text,
  role app_public.role,
  phone text,
  language text,
  coordinator text,
  form text,
  answers jsonb,
  note text,
  problems app_public.row_problem[]
);
create type app_public.import_report as (
  saved boolean,
  created integer,
  updated integer,
  unchanged integer,
  skipped integer,
  invalid integer,
  invited integer,
  warnings text[],
  rows app_public.import_row[]
);
create type app_public.people_selection as (
  role app_public.role,
  status app_public.person_status,
  enrollment_status app_public.enrollment_status,
  coordinator_id uuid,
  has_coordinator boolean,
  created_after timestamptz,
  created_before timestamptz
);

-- Someone who has yet to join has no task to hold a draft, so their answers wait here.
create table app_private.imported_answers (
  person_id uuid not null,
  provider_id uuid not null,
  form_code text not null,
  answers jsonb not null,
  primary key (person_id, provider_id, form_code),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.imported_answers enable row level security;

-- The orders in which exports page.
create index on app_public.people (provider_id, email);
create index on app_public.form_responses (provider_id, submitted_at, id) where status = 'submitted';
