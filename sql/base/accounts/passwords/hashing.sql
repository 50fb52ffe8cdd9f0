-- bcrypt reads only 72 bytes, so it is given a digest of the whole password. The digest is keyed,
-- so that a plain SHA-256 leaked from another site cannot be tried against it.
-- No password has 1,001 characters, so that cut only bounds the work that a guess can cause.
create function app_private.password_digest(password text) returns text
language sql immutable as $$
  select encode(app_private.hmac(
    convert_to(normalize(left(coalesce(password, ''), 1001), nfkc), 'utf8'), 'hosthome password', 'sha256'), 'base64');
$$;

create function app_private.hash_password(password text) returns text
language sql volatile as $$
  select app_private.crypt(app_private.password_digest(password), app_private.bcrypt_salt(11));
$$;

create function app_private.password_matches(password text, hash text) returns boolean
language sql immutable as $$
  select app_private.crypt(app_private.password_digest(password), hash) = hash;
$$;
