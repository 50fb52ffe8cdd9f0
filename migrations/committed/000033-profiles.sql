--! Previous: sha1:a6d0f84c3f30dbb49b00e1bfb85ea2e750555e66
--! Hash: sha1:8c98c52c9278f945d7fdc607e2c48a44ffdc2bde

create type app_public.card_item as (label text, value text, is_date boolean);
create type app_public.card_group as (title text, items app_public.card_item[]);
create type app_public.card_photo as (url text, description text);
create type app_public.profile_card as (
  home_id uuid, name text, headline text, introduction text, groups app_public.card_group[], house_rules text[],
  photos app_public.card_photo[]);

create type app_public.photo_status as enum ('waiting', 'approved', 'refused');

create table app_public.profile_photos (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  file_id uuid not null,
  description text not null,
  status app_public.photo_status not null default 'waiting',
  reason text,
  created_at timestamptz not null default clock_timestamp(),
  unique (file_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  constraint a_refusal_has_a_reason check ((status = 'refused') = (reason is not null))
);
create index on app_public.profile_photos (person_id, provider_id);
create index on app_public.profile_photos (provider_id, created_at) where status = 'waiting';
alter table app_public.profile_photos enable row level security;

-- A host's rules, by language, from when a guest chooses them until the agreement takes them over.
create table app_private.offered_house_rules (
  match_id uuid not null,
  provider_id uuid not null,
  rules jsonb not null,
  primary key (match_id, provider_id),
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade
);
alter table app_private.offered_house_rules enable row level security;
