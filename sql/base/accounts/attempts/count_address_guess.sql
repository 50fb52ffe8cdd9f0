-- Only the gateway knows a client's address, so it asks before each check of a secret, in a
-- transaction of its own. The limit on each account does not depend on this.
create function app_hidden.count_address_guess(address text, max_count integer, period interval) returns boolean
language sql volatile security definer set search_path = '' as $$
  select app_private.count_attempt('address', address, max_count, period);
$$;

create function app_hidden.forgive_address_guess(address text) returns void
language sql volatile security definer set search_path = '' as $$
  select app_private.forgive_attempt('address', address);
$$;

grant execute on function app_hidden.count_address_guess, app_hidden.forgive_address_guess to hosthome_api;
