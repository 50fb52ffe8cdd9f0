--! Previous: -
--! Hash: sha1:0

-- Tasks and contacts are filtered by time.
create index on app_public.notes (provider_id, occurred_at);
create index on app_public.tasks (provider_id, completed_at);
