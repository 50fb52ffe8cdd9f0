--! Previous: sha1:d99f08cc217c3b1a8610979169d83f10c5443452
--! Hash: sha1:e4c6f56070a526fc992ce811df2b9ca10616b172

-- Why an action cannot be taken now: an error of the catalogue, not yet raised.
create type app_private.obstacle as (code text, message text, details jsonb);
