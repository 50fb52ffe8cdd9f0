--! Previous: sha1:c44f444d742759661933e25c4c62cec92d87eed3
--! Hash: sha1:7ff4e77fbe4468b35f7f44dac242195813ad59a8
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
