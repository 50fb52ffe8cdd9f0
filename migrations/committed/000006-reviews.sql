--! Previous: sha1:7e18d97815f8537574894f1975dc7028a388f4a6
--! Hash: sha1:1fe88876a151701a7ae2926168faee9315a377f4

create type app_public.review_decision as enum ('approve', 'request_changes', 'decline');
create type app_public.change_request as (path text, comment text);

create table app_public.reviews (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  response_id uuid not null,
  reviewer_id uuid not null,
  decision app_public.review_decision not null,
  decided_at timestamptz not null default now(),
  unique (response_id, provider_id),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (reviewer_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.reviews (reviewer_id, provider_id);

create table app_public.comments (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  response_id uuid,
  path text,
  text text not null,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  constraint a_question_is_in_a_response check (path is null or response_id is not null)
);
create index on app_public.comments (person_id, provider_id);
create index on app_public.comments (task_id, provider_id);
create index on app_public.comments (response_id, provider_id);

alter table app_public.reviews enable row level security;
alter table app_public.comments enable row level security;
