--! Previous: sha1:f2e8ab42c632df9544e260af638506d1d62b50ec
--! Hash: sha1:024b0ad23c479a4900048c5f48d07ce2d1ef31d5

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
