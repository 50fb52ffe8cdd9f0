-- For the worker, as it starts. A null token turns callbacks off.
create function app_private.set_twilio_signing(auth_token text, base_urls text[]) returns void
language sql volatile as $$
  delete from app_private.twilio_signing where set_twilio_signing.auth_token is null;

  insert into app_private.twilio_signing (auth_token, base_urls)
  select auth_token, base_urls where auth_token is not null
  on conflict (is_only_row) do update set auth_token = excluded.auth_token, base_urls = excluded.base_urls;
$$;

-- Twilio signs the address followed by each name and value, in order. `parameters` is a list of [name, value].
-- The check is here so that the gateway's login alone can forge nothing. Hashes are compared, so timing tells nothing.
create function app_private.is_signed_by_twilio(path text, parameters jsonb, signature text) returns boolean
language sql stable as $$
  with pairs as (select distinct p ->> 0 as name, p ->> 1 as value from jsonb_array_elements(parameters) p),
  signed as (
    select coalesce(string_agg(name || value, '' order by name collate "C", value collate "C"), '') as text from pairs)
  select exists (
    select from app_private.twilio_signing s, unnest(s.base_urls) base_url, signed
    where app_private.hash_secret(signature) = app_private.hash_secret(encode(app_private.hmac(
      convert_to(base_url || path || signed.text, 'utf8'), convert_to(s.auth_token, 'utf8'), 'sha1'), 'base64')));
$$;
