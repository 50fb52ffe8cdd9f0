create function app_private.new_secret() returns text
language sql volatile as $$
  select encode(public.gen_random_bytes(32), 'hex');
$$;

-- A fast hash is enough here: a secret has 256 random bits.
create function app_private.hash_secret(secret text) returns bytea
language sql stable as $$
  select sha256(convert_to(secret, 'utf8'));
$$;

create function app_private.caller_token_hash() returns bytea
language sql stable as $$
  select app_private.hash_secret(current_setting('hosthome.token', true));
$$;
