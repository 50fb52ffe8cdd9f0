--! Previous: sha1:bc194c80dca4539aa6b7be46b9c94230117b166d
--! Hash: sha1:c7b0b8db39c2794009452a20328bcab0f4a5f7f6

-- Tasks are filtered by the time of their completion.
create index on app_public.tasks (provider_id, completed_at);
