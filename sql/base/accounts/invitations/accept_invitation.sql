create function app_public.accept_invitation(token text, password text) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people;
  v_session app_public.session;
begin
  perform app_private.check_new_password(password);
  v_person := app_private.use_account_link(token, 'invitation');
  if v_person.id is null then
    return null;
  elsif app_hidden.is_staff(v_person.role) and not exists (select from app_private.open_invitation(v_person.id)) then
    -- The link has outlived its sender's standing as an admin.
    return null;
  end if;

  perform app_private.set_password(v_person.id, password);
  perform app_private.activate_person(v_person.id);
  v_session := app_private.begin_sign_in(v_person.id);
  perform set_config('hosthome.token', v_session.token, true);
  return v_session;
end;
$$;

comment on function app_public.accept_invitation is
$$@checksSecret
@resultFieldName session
@param token The token from the link in the mail.
@param password The password to use from now on: 10 to 1,000 characters, and not a common one.
Accepts an invitation, or confirms a host's sign-up, and starts a session. The session is null when the link is wrong,
used, revoked or expired.$$;
grant execute on function app_public.accept_invitation to hosthome_api;
