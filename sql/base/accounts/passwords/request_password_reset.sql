create function app_public.request_password_reset(email text) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_email text := app_private.required_email(email);
begin
  if app_private.may_mail_stranger(v_email) then
    perform app_private.mail_account_link(p, 'password_reset', 'password_reset', now() + interval '1 hour')
    from app_public.people p where p.email = v_email and p.status = 'active';
  end if;
end;
$$;

comment on function app_public.request_password_reset is
  E'@param email The account''s address.\n'
  'Mails a link, good for one hour, to each account with this address. '
  'The reply is the same whether or not there is one.';
grant execute on function app_public.request_password_reset to hosthome_api;
