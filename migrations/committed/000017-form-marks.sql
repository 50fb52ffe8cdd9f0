--! Previous: sha1:9102862cd021ea340c708a9f9eb33d1ee7c49df4
--! Hash: sha1:5113b0656fe34a847df8f33cb0787669212cf5ac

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
