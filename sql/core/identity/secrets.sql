create function app_private.new_secret() returns text
language sql volatile as $$
  select encode(app_private.random_bytes(32), 'hex');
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

-- A token is the link's id followed by a secret. Null when the link is gone or has expired.
create function app_private.mint_link_token(link_id uuid) returns text
language sql volatile as $$
  update app_private.account_links l set secret_hashes = l.secret_hashes || app_private.hash_secret(s.secret)
  from app_private.new_secret() s (secret)
  where l.id = link_id and l.expires_at > now()
  returning replace(l.id::text, '-', '') || s.secret;
$$;
