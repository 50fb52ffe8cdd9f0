--! Previous: sha1:c60310f5751914ded165e06c3854f25f86ea44a8
--! Hash: sha1:96fd98e45894149ae287f8e6321c99f86cb19baa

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
