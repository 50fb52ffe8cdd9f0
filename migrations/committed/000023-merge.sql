--! Previous: sha1:26df8a62b65703a9cbdc8bce138ecb00b1fd6982
--! Hash: sha1:332341ab3b99192c22721e245832894f177156c1
--! Message: merge

create type app_public.duplicate_reason as enum ('name', 'similar_name', 'preferred_name', 'birth_date', 'phone');
create type app_public.likely_duplicate as (person_id uuid, reasons app_public.duplicate_reason[]);

-- What a guest or host can be recognised by. It is derived, and filled by sql/features/duplicates/rebuild.sql.
create table app_private.person_keys (
  person_id uuid not null,
  provider_id uuid not null,
  key text collate "C" not null,
  reason app_public.duplicate_reason not null,
  primary key (person_id, provider_id, key),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_private.person_keys (key, provider_id);
alter table app_private.person_keys enable row level security;
