--! Previous: sha1:560fae55e3f173a3e3e57523842be864862bf47d
--! Hash: sha1:5c58993bec63a89b56e6cd63970eb8f5d1d2ffd8

alter table app_private.form_questions add column report_only boolean not null default false;

-- A bound answer that a draft has yet to write, and what the record held when the answer was given.
create table app_private.pending_bindings (
  response_id uuid not null,
  provider_id uuid not null,
  target text not null,
  record_then jsonb,
  primary key (response_id, provider_id, target),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade
);
alter table app_private.pending_bindings enable row level security;
