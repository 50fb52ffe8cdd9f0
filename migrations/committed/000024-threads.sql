--! Previous: -
--! Hash: sha1:0
--! Message: threads

create type app_private.wording as (topic text, subject_en text, subject_es text, body_en text, body_es text);

create table app_private.verified_phones (
  person_id uuid not null,
  provider_id uuid not null,
  phone text not null,
  verified_at timestamptz not null default now(),
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.verified_phones enable row level security;
