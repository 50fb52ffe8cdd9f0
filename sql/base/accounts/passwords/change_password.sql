create function app_public.change_password(current_password text, new_password text) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  perform app_private.refuse_api_token();
  perform app_private.check_new_password(new_password);
  if not app_private.confirm_password(v_caller, current_password) then
    return null;
  end if;

  perform app_private.record_event('password_changed', v_caller.provider_id, v_caller.id);
  perform app_private.set_password(v_caller.id, new_password);
  perform app_private.send_mail(v_caller.id, 'password_changed', '/reset-password');
  return app_private.start_session(v_caller.id);
end;
$$;

comment on function app_public.change_password is
  E'@checksSecret\n'
  '@resultFieldName session\n'
  '@param current_password The password in use.\n'
  '@param new_password The new password: 10 to 1,000 characters, and not a common one.\n'
  'Changes the caller''s password, ends all their sessions and starts a new one. '
  'The session is null when the current password is wrong.';
grant execute on function app_public.change_password to hosthome_api;
