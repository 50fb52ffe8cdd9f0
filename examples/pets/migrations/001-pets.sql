create table ext_pets.pets (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  -- This name says whom the row is about. Erasure, the data download and blind review go by it.
  person_id uuid not null,
  name text not null,
  vaccinated_until date,
  is_overdue boolean not null default false,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on ext_pets.pets (person_id, provider_id);
create index on ext_pets.pets (provider_id);
alter table ext_pets.pets enable row level security;
