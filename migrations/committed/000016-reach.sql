--! Previous: sha1:5f298b92ddbb696ea2a4a34a933f35b1db134080
--! Hash: sha1:a9c1ad15a3491dde3297b4ad63cafcda9ab49303

create type app_public.urgency as enum ('now', 'within_month', 'later');
create type app_public.contact_channel as enum ('email', 'text', 'call');
create type app_public.contact_detail as enum ('name', 'email', 'phone');
create type app_public.reach as (
  was_asked boolean, channels app_public.contact_channel[], shares app_public.contact_detail[],
  is_reachable boolean, misses_messages boolean);

-- Apart from `people`, so that whoever is shown a person's row is not shown these with it.
create table app_public.personal_details (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  preferred_name text,
  pronouns text,
  birth_date date,
  urgency app_public.urgency,
  unique (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);

-- Null is "never asked". Texts are safe while there is a row in sms_consents.
create table app_public.reach_choices (
  person_id uuid not null,
  provider_id uuid not null,
  email_is_safe boolean,
  calls_are_safe boolean,
  -- Staff cannot undo what the person said themselves.
  refused_email boolean not null default false,
  shares app_public.contact_detail[],
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  constraint refused_email_is_unsafe check (not refused_email or email_is_safe is false)
);

alter table app_public.personal_details enable row level security;
alter table app_public.reach_choices enable row level security;

-- Whether the portal has the same message, should the mail turn out to be unsafe.
alter table app_private.outbox add column is_in_app boolean not null default false;
update app_private.outbox o set is_in_app = exists (
  select from app_public.deliveries d
  join app_public.notifications n on (n.person_id, n.topic) = (d.person_id, d.topic)
  where d.id = o.delivery_id and n.body = o.body);

alter type app_public.shared_profile add attribute safe_channels app_public.contact_channel[];
