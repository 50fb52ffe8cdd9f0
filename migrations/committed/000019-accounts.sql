--! Previous: sha1:18aa9a2665243a27248209a29ef16a35b8d85423
--! Hash: sha1:721026bb160a1568c4b4d9d11058fc498a9b671c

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
