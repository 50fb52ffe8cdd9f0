--! Previous: sha1:024b0ad23c479a4900048c5f48d07ce2d1ef31d5
--! Hash: sha1:007fb91f3299fef8be237c8a3ff8019a62930772

-- Tasks and contacts are filtered by time.
create index on app_public.notes (provider_id, occurred_at);
create index on app_public.tasks (provider_id, completed_at);
