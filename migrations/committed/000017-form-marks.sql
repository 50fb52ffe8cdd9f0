--! Previous: sha1:e78d87d07b8c8ae4e3338e696e823815997f43e6
--! Hash: sha1:a5fd7110b81d1c6bce126e24aae6d85e23a2d103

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
