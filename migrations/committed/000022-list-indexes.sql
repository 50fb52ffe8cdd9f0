--! Previous: sha1:d355b7081308f640c181cb81f71f10306d974042
--! Hash: sha1:b82f947a0074b831108e879cf34ce3e2d27ec2cf

-- The API sorts and filters only by indexed columns. Each index starts with the column that row security compares.
create index on app_public.people (provider_id, name, id);
create index on app_public.forms (provider_id, status);
create index on app_public.notifications (person_id, read_at, created_at);
create index on app_public.stays (provider_id, started_on);
create index on app_public.stays (provider_id, planned_end_on);
create index on app_public.stays (provider_id, ended_on);
