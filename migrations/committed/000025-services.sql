--! Previous: sha1:656b29cdb505f903dc068ec34d165c7c9320a69f
--! Hash: sha1:7961bd1ad19d42b4f2cffe12f4ffdf80206456fa
--! Message: services

alter type app_public.alert_kind add value 'sending_blocked';

alter table app_public.deliveries
  add column blocked boolean not null default false,
  add column delivered_at timestamptz;

alter table app_public.webhooks add column paused_until timestamptz;

-- What Twilio signs its callbacks with, and this server's address in each way that Twilio may write it.
create table app_private.twilio_signing (
  is_only_row boolean primary key default true constraint only_one_row check (is_only_row),
  auth_token text not null,
  base_urls text[] not null
);

-- The callbacks that were acted on, by a hash, so that a repeat does nothing.
create table app_private.twilio_callbacks (key bytea primary key);

-- Whose texts a STOP turned off, for as long as a START may turn them on again.
create table app_private.sms_stops (
  person_id uuid not null,
  provider_id uuid not null,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

alter table app_private.twilio_signing enable row level security;
alter table app_private.twilio_callbacks enable row level security;
alter table app_private.sms_stops enable row level security;
