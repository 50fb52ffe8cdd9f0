-- A change to a match touches two enrollments and a home. One lock for the provider, taken before any
-- of those, keeps such changes from deadlocking; they are rare enough to queue.
create function app_private.lock_matching(provider_id uuid) returns boolean
language sql volatile as $$
  select pg_advisory_xact_lock(hashtext('hosthome.matching'), uuid_hash(provider_id)) is not null;
$$;

-- For whoever holds an enrollment already, and so must not wait.
create function app_private.try_lock_matching(provider_id uuid) returns boolean
language sql volatile as $$
  select pg_try_advisory_xact_lock(hashtext('hosthome.matching'), uuid_hash(provider_id));
$$;
