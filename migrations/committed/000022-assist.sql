--! Previous: sha1:3b0a68352e5e174bb17d3a3c0eb89c2f732125b6
--! Hash: sha1:1f8bbb86fa7a27a46304792f5cd9809b7b74d499
--! Message: assist

alter table app_public.people add column allows_assistance boolean not null default false;
alter type app_public.overdue_kind add value 'needs_assistance';

create table app_hidden.response_typists (
  response_id uuid not null,
  provider_id uuid not null,
  typist_id uuid not null,
  -- The draft's revision after their last save. Null if they typed only an earlier paper of the stack.
  revision integer,
  -- What they typed, by ref, until the draft is submitted.
  typed jsonb not null default '{}',
  primary key (response_id, provider_id, typist_id),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (typist_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_hidden.response_typists (typist_id, provider_id);
alter table app_hidden.response_typists enable row level security;

create type app_public.signing_method as enum ('own_sign_in', 'in_person', 'paper');
create type app_private.signing as (method app_public.signing_method, witness_id uuid, paper_id uuid);

alter table app_public.signatures
  add column method app_public.signing_method not null default 'own_sign_in',
  add column witness_id uuid,
  add column paper_id uuid,
  add foreign key (witness_id, provider_id) references app_public.people (id, provider_id),
  add foreign key (paper_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  add constraint assisted_has_a_witness check ((method = 'own_sign_in') = (witness_id is null)),
  add constraint paper_has_a_copy check ((method = 'paper') = (paper_id is not null));
create index on app_public.signatures (witness_id, provider_id);
create index on app_public.signatures (paper_id, provider_id);

alter table app_public.agreement_signatures
  add column method app_public.signing_method not null default 'own_sign_in',
  add column witness_id uuid,
  add column paper_id uuid,
  add foreign key (witness_id, provider_id) references app_public.people (id, provider_id),
  add foreign key (paper_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  add constraint assisted_has_a_witness check ((method = 'own_sign_in') = (witness_id is null)),
  add constraint paper_has_a_copy check ((method = 'paper') = (paper_id is not null));
create index on app_public.agreement_signatures (witness_id, provider_id);
create index on app_public.agreement_signatures (paper_id, provider_id);

create table app_private.signing_grants (
  task_id uuid not null,
  provider_id uuid not null,
  witness_id uuid not null,
  token_hash bytea not null unique,
  -- Of the draft or the agreement, as it was handed over.
  revision integer not null,
  expires_at timestamptz not null default now() + interval '30 minutes',
  is_used boolean not null default false,
  primary key (task_id, provider_id),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (witness_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.signing_grants (witness_id, provider_id);
alter table app_private.signing_grants enable row level security;
