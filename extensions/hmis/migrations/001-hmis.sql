create table hmis_decisions (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  kind text not null check (kind in ('confirmed', 'withdrawn', 'left_out')),
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on hmis_decisions (person_id, provider_id);
alter table hmis_decisions enable row level security;

-- The day of the entry or exit that a form was asked about, since it may be answered much later.
create table asked_forms (
  task_id uuid primary key references app_public.tasks on delete cascade,
  person_id uuid not null references app_public.people on delete cascade,
  day date not null
);
create index on asked_forms (person_id);
alter table asked_forms enable row level security;
