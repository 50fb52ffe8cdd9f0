--! Previous: sha1:1de58297c719ecb62ef290ec452507bef5cd86b6
--! Hash: sha1:238a62fb538083018fcbdf33a4f251cfa0f4dd04

create type app_public.version_status as enum ('draft', 'available', 'disabled');
create type app_public.enrollment_status as enum ('active', 'paused', 'declined', 'withdrawn', 'completed');
create type app_public.task_status as enum ('locked', 'start', 'in_progress', 'more_information_needed', 'complete');
create type app_public.task_kind as enum ('form', 'meeting', 'training', 'check', 'match', 'agreement');
create type app_public.enrollment_purpose as enum ('main', 'match', 'check_in');
create type app_public.party as enum ('participant', 'staff', 'other_party');

create table app_public.workflows (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  role app_public.role not null,
  version integer not null,
  status app_public.version_status not null,
  definition jsonb not null,
  published_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (provider_id, role, version),
  constraint is_for_participants check (role in ('guest', 'host'))
);
create unique index one_available_workflow on app_public.workflows (provider_id, role) where status = 'available';

create table app_public.enrollments (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  workflow_id uuid not null,
  purpose app_public.enrollment_purpose not null default 'main',
  status app_public.enrollment_status not null default 'active',
  created_at timestamptz not null default clock_timestamp(),
  ended_at timestamptz,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (workflow_id, provider_id) references app_public.workflows (id, provider_id),
  constraint ended_has_a_time check ((status in ('active', 'paused')) = (ended_at is null))
);
create index on app_public.enrollments (provider_id, status, created_at);
create index on app_public.enrollments (person_id, provider_id);
create index on app_public.enrollments (workflow_id, provider_id);
create unique index one_live_enrollment on app_public.enrollments (person_id) where ended_at is null and purpose = 'main';

-- Groups and tasks carry a copy of their texts, so a dashboard reads no definition. The copy
-- cannot go stale, because a published workflow never changes.
create table app_public.task_groups (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  enrollment_id uuid not null,
  position integer not null,
  ref text not null,
  texts jsonb not null,
  status app_public.task_status not null default 'locked',
  unique (provider_id, id),
  unique (enrollment_id, provider_id, position),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (enrollment_id, provider_id) references app_public.enrollments (id, provider_id) on delete cascade
);
create index on app_public.task_groups (person_id, provider_id);

create table app_public.tasks (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  -- Both are null for a retired task: one that a newer workflow lacks, or that served a match that is over.
  enrollment_id uuid,
  task_group_id uuid,
  position integer not null,
  ref text not null,
  kind app_public.task_kind not null,
  texts jsonb not null,
  form_code text,
  joint boolean not null default false,
  status app_public.task_status not null default 'locked',
  waiting_on app_public.party,
  resume_status app_public.task_status,
  resume_waiting_on app_public.party,
  opened_at timestamptz,
  completed_at timestamptz,
  waived boolean not null default false,
  updated_at timestamptz not null default now(),
  unique (provider_id, id),
  unique (enrollment_id, provider_id, position),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (enrollment_id, provider_id) references app_public.enrollments (id, provider_id) on delete cascade,
  foreign key (task_group_id, provider_id) references app_public.task_groups (id, provider_id) on delete cascade,
  constraint one_task_per_ref unique (enrollment_id, ref),
  constraint only_open_tasks_wait check ((status in ('locked', 'complete')) = (waiting_on is null)),
  constraint only_locked_tasks_resume check (status = 'locked' or resume_status is null),
  constraint complete_has_a_time check ((status = 'complete') = (completed_at is not null)),
  constraint waived_is_complete check (status = 'complete' or not waived),
  constraint form_tasks_name_a_form check ((kind = 'form') = (form_code is not null)),
  -- Deferred, because reopening opens one task a moment before it locks the other.
  constraint one_open_task exclude (enrollment_id with =) where (waiting_on is not null) deferrable initially deferred
);
create index on app_public.tasks (provider_id, status, waiting_on, kind);
create index on app_public.tasks (person_id, provider_id);
create index on app_public.tasks (task_group_id, provider_id);

create table app_private.task_transitions (
  event text not null,
  from_status app_public.task_status not null,
  to_status app_public.task_status not null,
  primary key (event, from_status, to_status)
);
insert into app_private.task_transitions values
  ('task_opened', 'locked', 'start'),
  ('task_opened', 'locked', 'in_progress'),
  ('task_opened', 'locked', 'more_information_needed'),
  ('task_started', 'start', 'in_progress'),
  ('form_submitted', 'start', 'in_progress'),
  ('form_submitted', 'in_progress', 'in_progress'),
  ('form_submitted', 'more_information_needed', 'in_progress'),
  ('meeting_booked', 'start', 'in_progress'),
  ('meeting_booked', 'in_progress', 'in_progress'),
  ('meeting_booked', 'more_information_needed', 'in_progress'),
  ('lesson_done', 'start', 'in_progress'),
  ('lesson_done', 'in_progress', 'in_progress'),
  ('lesson_done', 'more_information_needed', 'in_progress'),
  ('changes_requested', 'in_progress', 'more_information_needed'),
  ('task_completed', 'start', 'complete'),
  ('task_completed', 'in_progress', 'complete'),
  ('task_completed', 'more_information_needed', 'complete'),
  ('task_waived', 'locked', 'complete'),
  ('task_waived', 'start', 'complete'),
  ('task_waived', 'in_progress', 'complete'),
  ('task_waived', 'more_information_needed', 'complete'),
  ('task_reopened', 'complete', 'more_information_needed'),
  ('task_locked', 'start', 'locked'),
  ('task_locked', 'in_progress', 'locked'),
  ('task_locked', 'more_information_needed', 'locked');

create table app_private.enrollment_transitions (
  event text not null,
  from_status app_public.enrollment_status not null,
  to_status app_public.enrollment_status not null,
  primary key (event, from_status)
);
insert into app_private.enrollment_transitions values
  ('enrollment_paused', 'active', 'paused'),
  ('enrollment_resumed', 'paused', 'active'),
  ('enrollment_declined', 'active', 'declined'),
  ('enrollment_declined', 'paused', 'declined'),
  ('enrollment_withdrawn', 'active', 'withdrawn'),
  ('enrollment_withdrawn', 'paused', 'withdrawn'),
  ('enrollment_completed', 'active', 'completed'),
  ('enrollment_reopened', 'completed', 'active');

create table app_public.events (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  person_id uuid,
  enrollment_id uuid,
  task_id uuid,
  actor_id uuid,
  kind text not null,
  from_status text,
  to_status text,
  reason text,
  details jsonb not null default '{}',
  -- The clock, not the transaction's start, so events of one transaction keep their order.
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (enrollment_id, provider_id) references app_public.enrollments (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (actor_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.events (provider_id, kind, created_at);
create index on app_public.events (provider_id, created_at);
create index on app_public.events (person_id, provider_id, created_at);
create index on app_public.events (enrollment_id, provider_id);
create index on app_public.events (task_id, provider_id);
create index on app_public.events (actor_id, provider_id);

alter table app_public.workflows enable row level security;
alter table app_public.enrollments enable row level security;
alter table app_public.task_groups enable row level security;
alter table app_public.tasks enable row level security;
alter table app_private.task_transitions enable row level security;
alter table app_private.enrollment_transitions enable row level security;
alter table app_public.events enable row level security;
