--! Previous: sha1:a597d3eb66ae9c33a01f2dbd68251aa068f94c56
--! Hash: sha1:d92ea3aba765439f0cf82837822b2d1d56b28371

alter table app_public.providers add column fiscal_year_start_month integer not null default 1
  constraint fiscal_year_starts_in_a_month check (fiscal_year_start_month between 1 and 12);

create type app_public.report_unit as enum ('text', 'date', 'count', 'number', 'share', 'days', 'hours', 'money');
create type app_public.report_chart as enum ('bars', 'columns', 'lines', 'none');
create type app_public.report_column as (key text, label text, unit app_public.report_unit, is_charted boolean);
create type app_public.report_table as (
  name text, title text, about text, chart app_public.report_chart, columns app_public.report_column[], rows jsonb,
  since date, until date, time_zone text);
create type app_public.report as (
  name text, title text, about text, takes_range boolean, takes_grouping boolean, options text[],
  required_options text[]);
create type app_public.report_preset as (key text, label text, since date, until date);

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

-- Two times that reports need, and that erasure would take with a person's referrals, invitations and history.
-- `person_id` is the anonymous record that took their place.
create table app_private.erased_milestones (
  person_id uuid not null,
  provider_id uuid not null,
  first_contact_at timestamptz,
  left_at timestamptz,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.erased_milestones enable row level security;

alter type app_public.enrollment_purpose add value 'follow_up';
create type app_public.exit_follow_up_status as enum ('scheduled', 'open', 'answered', 'lapsed', 'cancelled');
create type app_public.exit_follow_up_action as enum ('send', 'record', 'stop');

-- It hangs on the stay and names nobody, so it stays as a count when the guest is erased.
create table app_public.exit_follow_ups (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  stay_id uuid not null,
  after_days integer not null,
  due_on date not null,
  closes_on date not null,
  status app_public.exit_follow_up_status not null default 'scheduled',
  guest_task_id uuid,
  staff_task_id uuid,
  lives_in app_public.exit_destination,
  unique (stay_id, provider_id, after_days),
  foreign key (stay_id, provider_id) references app_public.stays (id, provider_id) on delete cascade,
  foreign key (guest_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (guest_task_id),
  foreign key (staff_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (staff_task_id),
  constraint closes_after_it_opens check (due_on <= closes_on),
  constraint only_an_answer_says_where check ((lives_in is not null) = (status = 'answered'))
);
create index on app_public.exit_follow_ups (provider_id, due_on);
create index on app_public.exit_follow_ups (due_on) where status in ('scheduled', 'open');
create index on app_public.exit_follow_ups (guest_task_id, provider_id);
create index on app_public.exit_follow_ups (staff_task_id, provider_id);
alter table app_public.exit_follow_ups enable row level security;

create type app_public.contact_medium as enum ('in_person', 'phone', 'video', 'text', 'email', 'other');
create type app_public.contact_kind as enum (
  'catch_up', 'planning', 'practical_help', 'conflict', 'crisis', 'other', 'someone_else');

alter type app_public.alert_kind add value 'no_contact';
alter type app_public.staff_action add value 'move_note';

-- A contact is a note with a channel. Its text is empty if it has no words, since null means that it was retracted.
alter table app_public.notes
  add column kind app_public.contact_kind,
  add column channel app_public.contact_medium,
  add column reached boolean,
  add column occurred_at timestamptz,
  add column minutes integer,
  add column file_ids uuid[] not null default '{}',
  add constraint a_contact_is_whole check (num_nulls(kind, channel, reached, occurred_at) in (0, 4)),
  add constraint minutes_fit_a_day check (minutes is null or (channel is not null and minutes between 1 and 1440)),
  add constraint someone_else_is_not_them check (not (reached and kind = 'someone_else'));
create index on app_public.notes (person_id, occurred_at) where reached;

alter table app_public.note_revisions
  add column kind app_public.contact_kind,
  add column channel app_public.contact_medium,
  add column reached boolean,
  add column occurred_at timestamptz,
  add column minutes integer,
  add column file_ids uuid[] not null default '{}';

-- Every file that a note has ever had, so that its revisions keep theirs.
create table app_hidden.note_files (
  file_id uuid not null,
  provider_id uuid not null,
  note_id uuid not null,
  primary key (file_id, provider_id),
  foreign key (note_id, provider_id) references app_public.notes (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade
);
create index on app_hidden.note_files (note_id, provider_id);
alter table app_hidden.note_files enable row level security;

alter table app_public.follow_ups
  alter column incident_id drop not null,
  add column note_id uuid,
  add foreign key (note_id, provider_id) references app_public.notes (id, provider_id) on delete cascade,
  add constraint follows_one_thing check (num_nonnulls(incident_id, note_id) = 1);
create index on app_public.follow_ups (note_id, provider_id);

-- Nobody could log a contact before now, so the days without one count from now.
alter table app_public.providers
  add column contact_days integer default 14 constraint contact_days_fit_a_year check (contact_days between 1 and 365),
  add column contacts_watched_from timestamptz not null default now();

-- Tasks and contacts are filtered by time.
create index on app_public.notes (provider_id, occurred_at);
create index on app_public.tasks (provider_id, completed_at);

alter type app_public.enrollment_purpose add value 'extra_form';

create table app_private.extension_settings (
  provider_id uuid not null references app_public.providers on delete cascade,
  extension text not null,
  answers jsonb not null,
  updated_at timestamptz not null default now(),
  primary key (provider_id, extension)
);
alter table app_private.extension_settings enable row level security;

create type app_public.extension_choice as (ref text, label text, help text);
create type app_public.extension_note as (person_id uuid, name text, text text, actions app_public.extension_choice[]);
create type app_public.extension_summary as (name text, title text, about text);
create type app_public.extension_download as (
  title text, about text, settings_form jsonb, settings jsonb, obstacle text, summary text,
  options app_public.extension_choice[], actions app_public.extension_choice[], notes app_public.extension_note[]
);
