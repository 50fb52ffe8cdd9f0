--! Previous: sha1:e131bc3ab5bdd38779a6f4999a5992e457206025
--! Hash: sha1:5291e70d061115207244195936486a4d41ba805a

create type app_public.booking_status as enum ('booked', 'cancelled', 'held', 'missed');
create type app_public.check_outcome as enum ('passed', 'failed');
create type app_public.lesson as (ref text, position integer, title text, body text, url text, done_at timestamptz);

create table app_public.slots (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  staff_id uuid not null,
  task_ref text,
  role app_public.role,
  person_id uuid,
  starts_at timestamptz not null,
  ends_at timestamptz not null,
  time_zone text not null,
  place text,
  capacity integer not null,
  -- Kept by a trigger on bookings, so that a constraint can hold the capacity.
  places_taken integer not null default 0,
  sequence integer not null default 0,
  created_at timestamptz not null default now(),
  cancelled_at timestamptz,
  unique (provider_id, id),
  foreign key (staff_id, provider_id) references app_public.people (id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint ends_after_it_starts check (ends_at > starts_at),
  constraint is_for_participants check (role in ('guest', 'host')),
  constraint never_overbooked check (places_taken between 0 and capacity),
  constraint staff_are_in_one_place exclude using gist (staff_id with =, tstzrange(starts_at, ends_at) with &&)
    where (cancelled_at is null)
);
create index on app_public.slots (provider_id, starts_at);
create index on app_public.slots (staff_id, provider_id);
create index on app_public.slots (person_id, provider_id);

-- Apart from the slot, because whoever has a call's link can walk into someone else's meeting.
create table app_hidden.slot_links (
  slot_id uuid not null,
  provider_id uuid not null,
  link text not null,
  primary key (slot_id, provider_id),
  foreign key (slot_id, provider_id) references app_public.slots (id, provider_id) on delete cascade
);

create table app_public.bookings (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  slot_id uuid not null,
  status app_public.booking_status not null default 'booked',
  -- A host's booking of a joint meeting, which shares the guest's place.
  is_companion boolean not null default false,
  sequence integer not null default 0,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (slot_id, provider_id) references app_public.slots (id, provider_id) on delete cascade
);
create index on app_public.bookings (person_id, provider_id);
create index on app_public.bookings (task_id, provider_id);
create index on app_public.bookings (slot_id, provider_id);
create unique index one_live_booking on app_public.bookings (task_id) where status = 'booked';

-- The tasks whose turn depends on the slots on offer.
create index on app_public.tasks (provider_id) where waiting_on is not null and kind in ('meeting', 'training');

create table app_private.done_lessons (
  task_id uuid not null,
  provider_id uuid not null,
  ref text not null,
  done_at timestamptz not null default now(),
  primary key (task_id, provider_id, ref),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade
);

create table app_public.check_records (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  task_id uuid not null,
  recorder_id uuid,
  outcome app_public.check_outcome not null,
  checked_on date not null,
  expires_on date,
  evidence text,
  created_at timestamptz not null default clock_timestamp(),
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (recorder_id, provider_id) references app_public.people (id, provider_id),
  constraint only_a_pass_expires check (expires_on is null or (outcome = 'passed' and expires_on >= checked_on))
);
create index on app_public.check_records (person_id, provider_id);
create index on app_public.check_records (task_id, provider_id, created_at);
create index on app_public.check_records (recorder_id, provider_id);

create table app_hidden.check_files (
  check_record_id uuid not null,
  provider_id uuid not null,
  file_id uuid not null,
  primary key (check_record_id, provider_id, file_id),
  foreign key (check_record_id, provider_id) references app_public.check_records (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade
);
create index on app_hidden.check_files (file_id, provider_id);

alter table app_public.slots enable row level security;
alter table app_hidden.slot_links enable row level security;
alter table app_public.bookings enable row level security;
alter table app_private.done_lessons enable row level security;
alter table app_public.check_records enable row level security;
alter table app_hidden.check_files enable row level security;
