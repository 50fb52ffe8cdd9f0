--! Previous: sha1:a38ae3e1a74bb8ac6b71afa2aa391279cfc4da08
--! Hash: sha1:92bad74aac84b515af5023a58eaefca44c54d1ed

-- One ref of a form, across its published versions.
create type app_private.answer_question as (
  provider_id uuid,
  form_code text,
  ref text,
  title jsonb,
  kind text,
  is_money boolean,
  is_calculated boolean,
  is_in_repeat boolean,
  is_restricted boolean,
  is_identifying boolean,
  is_for_reports boolean
);

create type app_public.reportable_question as (
  form_code text,
  form_title text,
  ref text,
  title text,
  is_markdown boolean,
  is_amount boolean,
  is_for_reports_only boolean,
  can_split boolean,
  populations text[]
);

-- An answer for reports only, as it was counted once for part or all of a fiscal year.
create table app_private.answer_figures (
  provider_id uuid not null references app_public.providers on delete cascade,
  form_code text not null,
  field text not null,
  population text not null,
  since date not null,
  until date not null,
  -- People by group, with null for a suppressed one. It is null altogether if no count was safe.
  counts jsonb,
  primary key (provider_id, form_code, field, population, since, until)
);
alter table app_private.answer_figures enable row level security;

-- Whom each such count, and each of the equity report, took in. It holds digests of ids and no answer.
create table app_private.counted_sets (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null references app_public.providers on delete cascade,
  field text not null,
  level text not null,
  is_equity boolean not null,
  members jsonb not null
);
create index on app_private.counted_sets (provider_id, field, level);
alter table app_private.counted_sets enable row level security;
