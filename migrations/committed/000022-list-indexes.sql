--! Previous: sha1:52af93ec6bf0b2b6687cc72a74b01285432990cb
--! Hash: sha1:20184605c46c86714896581555d7c0b60cb68140

-- The API sorts and filters only by indexed columns. Each index starts with the column that row security compares.
create index on app_public.people (provider_id, name, id);
create index on app_public.forms (provider_id, status);
create index on app_public.notifications (person_id, read_at, created_at);
create index on app_public.stays (provider_id, started_on);
create index on app_public.stays (provider_id, planned_end_on);
create index on app_public.stays (provider_id, ended_on);
