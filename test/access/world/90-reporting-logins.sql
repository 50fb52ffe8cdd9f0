insert into app_private.reporting_logins (name, provider_id, reads_restricted)
select 'reporting_' || slug, id, false from app_public.providers;
