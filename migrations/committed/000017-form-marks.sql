--! Previous: sha1:a9c1ad15a3491dde3297b4ad63cafcda9ab49303
--! Hash: sha1:7f8c768a1b480ad12c8963bc2dfac427774674ba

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
