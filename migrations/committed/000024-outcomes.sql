--! Previous: sha1:92bad74aac84b515af5023a58eaefca44c54d1ed
--! Hash: sha1:503db000c1d0eabd761320faf28d1b09276dcf09

-- Two times that reports need, and that erasure would take with a person's referrals, invitations and history.
-- `person_id` is the anonymous record that took their place.
create table app_private.erased_milestones (
  person_id uuid not null,
  provider_id uuid not null,
  first_contact_at timestamptz,
  left_at timestamptz,
  primary key (person_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade
);
alter table app_private.erased_milestones enable row level security;
