create function app_public.sign_up_guest(provider text, email text, name text, language text default null) returns void
language sql volatile security definer set search_path = '' as $$
  select app_private.sign_up('guest', provider, email, name, language);
$$;

comment on function app_public.sign_up_guest is
$$@param provider The provider's slug.
@param email The guest's address.
@param name The guest's name.
@param language Their language, such as `es`. The provider's by default.
Mails a link, good for two days, whose token `acceptInvitation` takes. The password is chosen then, so nobody can plant
one on another's address. The reply is the same whether or not the address has an account. It does not
ask whether the guest passed the screening.$$;
grant execute on function app_public.sign_up_guest to hosthome_api;
