--! Previous: sha1:d280923ac393adf4e1c5a9ad0eba8160466d08af
--! Hash: sha1:27d957ba0c7c4dbe68e6b5b7542439b2e5a4dca7

create type app_public.delivery_status as enum ('pending', 'sent', 'failed', 'cancelled');
create type app_public.delivery_channel as enum ('mail', 'sms');
create type app_public.message_text as (topic text, subject jsonb, body jsonb, placeholders text[], built_in boolean, edited boolean);

create table app_public.notifications (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  about_id uuid,
  task_id uuid,
  topic text not null,
  subject text not null,
  body text not null,
  link_url text not null,
  created_at timestamptz not null default clock_timestamp(),
  read_at timestamptz,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (about_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade
);
create index on app_public.notifications (person_id, provider_id, created_at);
create index on app_public.notifications (about_id, provider_id);
create index on app_public.notifications (task_id, provider_id);

create table app_public.deliveries (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  about_id uuid,
  channel app_public.delivery_channel not null default 'mail',
  topic text not null,
  status app_public.delivery_status not null default 'pending',
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default clock_timestamp(),
  sent_at timestamptz,
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (about_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint sent_has_a_time check ((status = 'sent') = (sent_at is not null))
);
create index on app_public.deliveries (person_id, provider_id);
create index on app_public.deliveries (about_id, provider_id);
create index on app_public.deliveries (provider_id, status, created_at);

-- What a delivery still has to say. The row goes once it is sent, or with the link that it carries.
create table app_private.outbox (
  delivery_id uuid not null,
  provider_id uuid not null,
  subject text not null,
  body text not null,
  link_url text not null,
  account_link_id uuid,
  calendar jsonb,
  primary key (delivery_id, provider_id),
  foreign key (delivery_id, provider_id) references app_public.deliveries (id, provider_id) on delete cascade,
  foreign key (account_link_id, provider_id) references app_private.account_links (id, provider_id) on delete cascade
);
create index on app_private.outbox (account_link_id, provider_id);

-- A provider's own wording of built-in topics, and the topics that it has added.
create table app_private.provider_texts (
  provider_id uuid not null references app_public.providers on delete cascade,
  topic text not null,
  subject jsonb not null,
  body jsonb not null,
  primary key (provider_id, topic)
);

create table app_private.sms_consents (
  person_id uuid not null,
  provider_id uuid not null,
  phone text not null,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

alter table app_private.provider_texts enable row level security;
alter table app_private.sms_consents enable row level security;
alter table app_public.notifications enable row level security;
alter table app_public.deliveries enable row level security;
alter table app_private.outbox enable row level security;
