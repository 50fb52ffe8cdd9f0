--! Previous: sha1:ed4d41e1fc91b3a1ae8da70c4efb08865d40697f
--! Hash: sha1:39a148b668af4602bf1d4fdaecec16f88342a962

-- A provider's colour and logo. The logo gets a new id, and so a new address, each time that it changes.
create table app_private.looks (
  provider_id uuid primary key references app_public.providers on delete cascade,
  colour text constraint is_a_colour check (colour ~ '^#[0-9a-f]{6}$'),
  is_in_guest_mail boolean not null default false,
  logo_id uuid unique,
  logo_type text,
  logo bytea,
  constraint logo_is_whole check (num_nulls(logo_id, logo_type, logo) in (0, 3))
);
alter table app_private.looks enable row level security;

create type app_public.look as (name text, colour text, logo_url text, is_in_guest_mail boolean);
create type app_public.colour_check as (colour text, contrast double precision, passes boolean, nearest text);

create type app_public.checklist_step as enum (
  'own_name', 'look', 'contact', 'areas', 'test_mail', 'colleagues', 'public_link');
create type app_public.checklist_item as (
  step app_public.checklist_step, is_done boolean, is_ticked boolean, can_tick boolean);
create type app_public.checklist_state as (items app_public.checklist_item[], is_put_away boolean);

-- What the facts cannot say about a provider's first steps. Without a row, nothing is ticked or put away.
create table app_private.checklists (
  provider_id uuid primary key references app_public.providers on delete cascade,
  ticked app_public.checklist_step[] not null default '{}',
  is_put_away boolean not null default false
);
alter table app_private.checklists enable row level security;

insert into app_private.checklists (provider_id, is_put_away)
select o.id, true from app_public.providers o
where exists (select from app_public.people p where p.provider_id = o.id and p.role in ('guest', 'host'));
