grant usage on schema app_public, app_hidden, reporting to hosthome_api;

-- The queue's functions may have been made before execute was revoked by default.
revoke execute on all functions in schema graphile_worker from public;
