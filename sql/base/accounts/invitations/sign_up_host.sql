create function app_public.sign_up_host(provider text, email text, name text, language text default null) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_provider_id uuid;
  v_person app_public.people;
begin
  select p.id into v_provider_id from app_public.providers p
  where p.slug = lower(btrim(provider)) and p.host_sign_up_open;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'No provider with this slug takes sign-ups.');
  end if;
  v_person := app_private.add_person(v_provider_id, email, name, 'host', language, status => 'unconfirmed');
  -- Anyone can type an address here, and mail to one that is not safe would show its reader that the account exists.
  if not app_private.may_mail_stranger(v_person.email) or (app_private.reach(v_person.id)).email is null then
    return;
  end if;

  -- Only the mail differs by case, so only the address's owner learns which it was.
  if v_person.status = 'unconfirmed' then
    perform app_private.mail_account_link(v_person, 'invitation', 'sign_up', now() + interval '2 days');
  elsif v_person.status = 'active' then
    perform app_private.send_mail(v_person.id, 'already_signed_up', '/reset-password');
  else
    perform app_private.mail_account_link(v_person, 'invitation', 'invitation', i.expires_at)
    from app_private.open_invitation(v_person.id) i;
  end if;
end;
$$;

comment on function app_public.sign_up_host is
$$@param provider The provider's slug.
@param email The host's address.
@param name The host's name.
@param language Their language, such as `es`. The provider's by default.
Mails a link, good for two days, whose token `acceptInvitation` takes. The password is chosen then, so nobody can plant
one on another's address. The reply is the same whether or not the address has an account.$$;
grant execute on function app_public.sign_up_host to hosthome_api;
