--! Previous: sha1:7051c646a1f8e18af28fce6ba12725be5af1455c
--! Hash: sha1:d280923ac393adf4e1c5a9ad0eba8160466d08af

create type app_public.review_decision as enum ('approve', 'request_changes', 'decline', 'send_back');
create type app_public.review_status as enum ('pending', 'decided', 'cancelled');
create type app_public.change_request as (path text, comment text);
create type app_public.review_material as (
  answers jsonb,
  visible_fields text[],
  withheld_fields text[],
  previous_answers jsonb,
  changed_fields text[],
  earlier_comments app_public.change_request[]
);

-- One reviewer's part in one level. A round is one opening of a level; rounds count up within a task.
-- Nothing here says whose response it is, so a blind reviewer may read the whole row.
create table app_public.reviews (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  form_id uuid not null,
  round integer not null,
  level integer not null,
  part integer not null,
  texts jsonb not null,
  sections text[] not null,
  named_reviewers text[],
  self_assign boolean not null,
  blind boolean not null,
  alias text not null,
  status app_public.review_status not null default 'pending',
  reviewer_id uuid,
  decision app_public.review_decision,
  created_at timestamptz not null default clock_timestamp(),
  decided_at timestamptz,
  unique (provider_id, id),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id),
  foreign key (reviewer_id, provider_id) references app_public.people (id, provider_id),
  constraint decided_is_whole check (
    case when status = 'decided' then num_nulls(reviewer_id, decision, decided_at) = 0 else num_nonnulls(decision, decided_at) = 0 end)
);
create index on app_public.reviews (provider_id, status, decision);
create index on app_public.reviews (form_id, provider_id);
create index on app_public.reviews (reviewer_id, provider_id);
create index on app_public.reviews (provider_id, created_at) where status = 'pending';

create table app_hidden.review_subjects (
  review_id uuid not null,
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  response_id uuid not null,
  remark text,
  primary key (review_id, provider_id),
  foreign key (review_id, provider_id) references app_public.reviews (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade
);
create index on app_hidden.review_subjects (person_id, provider_id);
create index on app_hidden.review_subjects (task_id, provider_id);
create index on app_hidden.review_subjects (response_id, provider_id);

-- While a row is here, the person is hidden from everyone who could review this part of a blind level.
create table app_private.veils (
  task_id uuid not null,
  provider_id uuid not null,
  level integer not null,
  part integer not null,
  person_id uuid not null,
  named_reviewers text[],
  -- Then any coordinator could come to review it, so all are blind from the start.
  may_need_stand_in boolean not null,
  -- Everyone who has been the person's coordinator meanwhile, and so knows them already.
  known_to uuid[] not null,
  primary key (task_id, provider_id, level, part),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.veils (person_id, provider_id);
create index on app_private.veils (provider_id);

-- A reviewer's comments are held back until every part of their level is decided.
create table app_public.comments (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  response_id uuid,
  review_id uuid,
  path text,
  text text not null,
  restricted boolean not null default false,
  released boolean not null default true,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (review_id, provider_id) references app_public.reviews (id, provider_id) on delete cascade,
  constraint a_question_is_in_a_response check (path is null or response_id is not null)
);
create index on app_public.comments (person_id, provider_id);
create index on app_public.comments (task_id, provider_id);
create index on app_public.comments (response_id, provider_id);
create index on app_public.comments (review_id, provider_id);

alter table app_public.reviews enable row level security;
alter table app_hidden.review_subjects enable row level security;
alter table app_private.veils enable row level security;
alter table app_public.comments enable row level security;
