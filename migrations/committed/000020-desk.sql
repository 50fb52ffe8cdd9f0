--! Previous: sha1:5daca772a9af97aa5e2a2d4c361b8434e83ce2ab
--! Hash: sha1:728db90afcdd942664a90de90869d08382571889

-- A guest or host may have no address. The unique key now starts with the provider, because the API takes an order by
-- a key's first column to have no ties, and would page past people who have no address.
alter table app_public.people
  alter column email drop not null,
  add constraint staff_have_an_email check (email is not null or role in ('guest', 'host')),
  drop constraint people_email_provider_id_key,
  add constraint people_email_provider_id_key unique (provider_id, email);
drop index app_public.people_provider_id_email_idx;
create index on app_public.people (email);
