-- It takes the person's session as well as the link, so that a mistyped address does not give a stranger the account.
create function app_public.confirm_email_change(token text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_link app_private.account_links := app_private.take_account_link(token, 'email_change');
begin
  perform app_private.refuse_api_token();
  if v_link.id is null then
    return null;
  elsif v_link.person_id <> v_caller.id then
    perform app_hidden.fail('FORBIDDEN', 'This link is for another account. Sign in to that one, and open it again.');
  end if;
  perform app_private.require_unnamed_email(v_caller);

  perform app_private.send_mail_to(r.email, v_caller.id, 'email_changed', '/')
  from app_private.reach(v_caller.id) r where r.email is not null;
  perform app_private.record_event('email_changed', v_caller.provider_id, v_caller.id);
  return app_private.set_email(v_caller, v_link.email);
end;
$$;

comment on function app_public.confirm_email_change is
$$@resultFieldName person
@param token The token from the link in the mail.
Makes the address that the link was sent to the caller's. The old one is told, unless it is marked as not safe. The
person is null when the link is wrong, used or expired.$$;
grant execute on function app_public.confirm_email_change to hosthome_api;
