--! Previous: sha1:dee94e3c0765e2cddbde665f3e00623823330f4c
--! Hash: sha1:b181243e49aaa95c9aa29a24892a6c77c0b058a0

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
