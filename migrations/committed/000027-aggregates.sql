--! Previous: sha1:a6204254c7004e43c7055b6fd856186d96412602
--! Hash: sha1:32b9265a1db80206e61490bdb25472908f8b44eb

-- Tasks and contacts are filtered by time.
create index on app_public.notes (provider_id, occurred_at);
create index on app_public.tasks (provider_id, completed_at);
