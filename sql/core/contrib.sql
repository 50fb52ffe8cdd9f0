-- pgcrypto and unaccent may have been installed in any schema, such as "extensions" on Supabase. A body after `return`
-- is resolved as its function is made, so only these functions need to find them.
select set_config('hosthome.search_path', current_setting('search_path'), true);
select set_config('search_path', string_agg(extnamespace::regnamespace::text, ', '), true)
from pg_extension where extname in ('pgcrypto', 'unaccent');

create function app_private.random_bytes(count integer) returns bytea
language sql volatile return gen_random_bytes(count);

create function app_private.hmac(message bytea, key bytea, algorithm text) returns bytea
language sql immutable return hmac(message, key, algorithm);

create function app_private.crypt(password text, salt text) returns text
language sql immutable return crypt(password, salt);

create function app_private.bcrypt_salt(cost integer) returns text
language sql volatile return gen_salt('bf', cost);

create function app_private.unaccent(value text) returns text
language sql stable return unaccent('unaccent'::regdictionary, value);

select set_config('search_path', current_setting('hosthome.search_path'), true);
