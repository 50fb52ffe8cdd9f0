-- Serialises changes to what a provider has only one of: its next version number, its last admin.
create function app_private.lock_provider(provider_id uuid) returns void
language sql volatile as $$
  select from app_public.providers where id = provider_id for no key update;
$$;
