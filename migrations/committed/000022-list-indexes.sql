--! Previous: sha1:e4c6f56070a526fc992ce811df2b9ca10616b172
--! Hash: sha1:f1ef796235dbd108d78094539a3ade3687eb9ab8

-- The API sorts and filters only by indexed columns. Each index starts with the column that row security compares.
create index on app_public.people (provider_id, name, id);
create index on app_public.forms (provider_id, status);
create index on app_public.notifications (person_id, read_at, created_at);
create index on app_public.stays (provider_id, started_on);
create index on app_public.stays (provider_id, planned_end_on);
create index on app_public.stays (provider_id, ended_on);
