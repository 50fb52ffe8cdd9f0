--! Previous: sha1:5daca772a9af97aa5e2a2d4c361b8434e83ce2ab
--! Hash: sha1:68a5bcacbfe8edaa2adc20c9116f85910efe85fc

-- A guest or host may have no address. The unique key now starts with the provider, because the API takes an order by
-- a key's first column to have no ties, and would page past people who have no address.
alter table app_public.people
  alter column email drop not null,
  add constraint staff_have_an_email check (email is not null or role in ('guest', 'host')),
  drop constraint people_email_provider_id_key,
  add constraint people_email_provider_id_key unique (provider_id, email);
drop index app_public.people_provider_id_email_idx;
create index on app_public.people (email);

alter table app_private.passwords add username text, add unique (username, provider_id);
-- For signing in by phone.
create index on app_public.people (phone) where phone is not null;

alter type app_private.link_purpose add value 'sign_in';
alter type app_private.link_purpose add value 'email_change';
alter table app_private.account_links
  -- The member of staff who handed over a sign-in link.
  add issuer_id uuid,
  -- The address that a change of email waits to have confirmed.
  add email text,
  add foreign key (issuer_id, provider_id) references app_public.people (id, provider_id) on delete cascade;
create index on app_private.account_links (issuer_id, provider_id);

-- Set only for mail that must go to another address than the one on the person's record.
alter table app_private.outbox add to_address text;

create type app_public.sign_in_link as (token text, expires_at timestamptz);
alter type app_public.staff_action add value 'create_sign_in_link';
