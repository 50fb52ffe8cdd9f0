--! Previous: sha1:27d957ba0c7c4dbe68e6b5b7542439b2e5a4dca7
--! Hash: sha1:e131bc3ab5bdd38779a6f4999a5992e457206025

-- An upload under way has no type and no hash yet, and nobody can read it.
create table app_public.files (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  owner_id uuid not null,
  name text not null,
  content_type text,
  size integer not null default 0,
  sha256 text,
  generated boolean not null default false,
  created_at timestamptz not null default now(),
  unattached_since timestamptz default now(),
  unique (provider_id, id),
  foreign key (owner_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint finished_has_a_type check ((sha256 is null) = (content_type is null))
);
create index on app_public.files (owner_id, provider_id);

create table app_hidden.file_chunks (
  file_id uuid not null,
  provider_id uuid not null,
  position integer not null,
  bytes bytea not null,
  primary key (file_id, provider_id, position),
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade
);
-- The types that are accepted are compressed already.
alter table app_hidden.file_chunks alter bytes set storage external;

-- Chunks are read only after an opening, so no download passes by the history.
create table app_hidden.file_openings (
  file_id uuid not null,
  provider_id uuid not null,
  reader_id uuid not null,
  expires_at timestamptz not null,
  primary key (file_id, provider_id, reader_id),
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade,
  foreign key (reader_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
create index on app_hidden.file_openings (reader_id, provider_id);

-- The uploads that a response's answers name, and a submission's PDF.
create table app_hidden.response_files (
  response_id uuid not null,
  provider_id uuid not null,
  file_id uuid not null,
  restricted boolean not null,
  is_pdf boolean not null default false,
  primary key (response_id, provider_id, file_id),
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (file_id, provider_id) references app_public.files (id, provider_id) on delete cascade
);
create index on app_hidden.response_files (file_id, provider_id);
create unique index one_pdf_per_response on app_hidden.response_files (response_id) where is_pdf;

alter table app_public.files enable row level security;
alter table app_hidden.file_chunks enable row level security;
alter table app_hidden.file_openings enable row level security;
alter table app_hidden.response_files enable row level security;
