--! Previous: sha1:a2a197e54aa4db2d5fb34ee371b868ff18a1aa05
--! Hash: sha1:52af93ec6bf0b2b6687cc72a74b01285432990cb

-- Why an action cannot be taken now: an error of the catalogue, not yet raised.
create type app_private.obstacle as (code text, message text, details jsonb);
