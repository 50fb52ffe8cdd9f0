--! Previous: sha1:d99f08cc217c3b1a8610979169d83f10c5443452
--! Hash: sha1:6a96aa92eb9a26f619f45738eac05aa16b7b9059

-- The API sorts and filters only by indexed columns. Each index starts with the column that row security compares.
create index on app_public.people (provider_id, name, id);
create index on app_public.forms (provider_id, status);
create index on app_public.notifications (person_id, read_at, created_at);
create index on app_public.stays (provider_id, started_on);
create index on app_public.stays (provider_id, planned_end_on);
create index on app_public.stays (provider_id, ended_on);
