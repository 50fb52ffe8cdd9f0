--! Previous: sha1:c9ec0d9aac33894cb2d4a5fcb9986da4bde9d56a
--! Hash: sha1:8f925b7f6efb8b6354f5aef3f17e12878e88040a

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
