-- Enough for drafts and trials of them. Unlike the provider's row, no participant ever waits for it.
create function app_private.lock_definitions(provider_id uuid) returns void
language sql volatile as $$
  select pg_advisory_xact_lock(hashtext('hosthome.definitions'), uuid_hash(provider_id));
$$;

-- Serialises changes to what a provider has only one of: its next version number, its last admin.
-- The row comes second, or participants would wait behind whoever waits for a trial.
create function app_private.lock_provider(provider_id uuid) returns void
language sql volatile as $$
  select app_private.lock_definitions(provider_id);
  select from app_public.providers where id = provider_id for no key update;
$$;
