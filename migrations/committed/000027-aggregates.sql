--! Previous: sha1:bc194c80dca4539aa6b7be46b9c94230117b166d
--! Hash: sha1:5979c2d5387ff236877e0cc08f6e1454e310c63e

-- Tasks and contacts are filtered by time.
create index on app_public.notes (provider_id, occurred_at);
create index on app_public.tasks (provider_id, completed_at);
