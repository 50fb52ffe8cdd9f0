create function app_public.reset_password(token text, password text) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people;
begin
  perform app_private.check_new_password(password);
  v_person := app_private.use_account_link(token, 'password_reset');
  if v_person.id is null then
    return null;
  elsif app_private.withhold_reset(v_person) then
    return null;
  end if;

  perform app_private.activate_person(v_person.id) where app_private.has_no_way_in(v_person.id);
  perform app_private.set_password(v_person.id, password);
  perform app_private.record_event('password_reset', v_person.provider_id, v_person.id);
  return app_private.begin_sign_in(v_person.id);
end;
$$;

comment on function app_public.reset_password is
  E'@checksSecret\n'
  '@resultFieldName session\n'
  '@param token The token from the link in the mail.\n'
  '@param password The new password: 10 to 1,000 characters, and not a common one.\n'
  'Sets a new password, ends the person''s sessions and starts a new one. '
  'The session is null when the link is wrong, used or expired.';
grant execute on function app_public.reset_password to hosthome_api;
