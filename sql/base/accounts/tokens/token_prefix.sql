-- A token's access is part of its text, and so of its hash: with another prefix it is no token at all.
create function app_private.token_prefix(access app_public.api_token_access) returns text
language sql immutable as $$
  select case access when 'read_only' then 'hh_read_' else 'hh_full_' end;
$$;
