-- RFC 6238 with HMAC-SHA-1, which is what every authenticator app reads.
create function app_private.totp(secret bytea, step bigint, digits integer default 6) returns text
language sql immutable as $$
  select lpad(((('x' || encode(substr(h, (get_byte(h, 19) & 15) + 1, 4), 'hex'))::bit(32)::integer & 2147483647)
    % (10 ^ digits)::integer)::text, digits, '0')
  from app_private.hmac(int8send(step), secret, 'sha1') h;
$$;

create function app_private.totp_step(at timestamptz) returns bigint
language sql stable as $$
  select floor(extract(epoch from at) / 30)::bigint;
$$;

-- RFC 4648, for whole groups of five bytes.
create function app_private.base32(bytes bytea) returns text
language sql immutable as $$
  select string_agg(
    substr('ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
      substring(('x' || encode(bytes, 'hex'))::varbit from i for 5)::bit(5)::integer + 1, 1),
    '' order by i)
  from generate_series(1, length(bytes) * 8, 5) i;
$$;
