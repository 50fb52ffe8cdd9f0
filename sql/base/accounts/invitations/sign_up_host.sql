create function app_public.sign_up_host(provider text, email text, name text, language text default null) returns void
language sql volatile security definer set search_path = '' as $$
  select app_private.sign_up('host', provider, email, name, language);
$$;

comment on function app_public.sign_up_host is
$$@param provider The provider's slug.
@param email The host's address.
@param name The host's name.
@param language Their language, such as `es`. The provider's by default.
Mails a link, good for two days, whose token `acceptInvitation` takes. The password is chosen then, so nobody can plant
one on another's address. The reply is the same whether or not the address has an account.$$;
grant execute on function app_public.sign_up_host to hosthome_api;
