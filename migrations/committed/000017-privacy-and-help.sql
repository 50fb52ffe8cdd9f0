--! Previous: sha1:a9c1ad15a3491dde3297b4ad63cafcda9ab49303
--! Hash: sha1:1e3df666096d7e899b23445190ea14400c7b02cb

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

alter table app_public.providers add column phone text, add column crisis_line text;

-- The name is copied because all staff read the history, and only its owner and admins read a token.
alter table app_public.events
  add column api_token_id uuid,
  add column api_token_name text,
  add foreign key (api_token_id, provider_id) references app_public.api_tokens (id, provider_id);
create index on app_public.events (api_token_id, provider_id);

alter type app_public.equity_row add attribute since date, add attribute until date;

-- One group of a closed period of the equity report. A suppressed group's figures are not kept at all.
create table app_private.equity_figures (
  provider_id uuid not null references app_public.providers on delete cascade,
  form_code text not null,
  field text not null,
  since date not null,
  until date not null,
  value text not null,
  approved integer,
  -- In seconds, one for each decision.
  waits double precision[],
  primary key (provider_id, form_code, field, since, value),
  constraint is_kept_whole_or_not_at_all check ((approved is null) = (waits is null))
);
alter table app_private.equity_figures enable row level security;
