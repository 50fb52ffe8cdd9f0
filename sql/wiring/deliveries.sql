-- The token for the link in a mail to an outsider. Null if the link would no longer work.
create function app_private.outsider_token(request_id uuid) returns text
language sql volatile as $$
  select app_private.mint_request_token(request_id);
$$;
