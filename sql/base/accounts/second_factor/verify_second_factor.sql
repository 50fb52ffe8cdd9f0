create function app_public.verify_second_factor(code text) returns app_public.session
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.held_person('code');
begin
  if v_person.id is null then
    perform app_hidden.fail('UNAUTHENTICATED', 'Sign in with your password first.');
  end if;
  if not app_private.use_code(v_person, code) then
    return null;
  end if;
  delete from app_private.sessions s where s.token_hash = app_private.caller_token_hash();
  return app_private.start_session(v_person.id);
end;
$$;

comment on function app_public.verify_second_factor is
  E'@checksSecret\n'
  '@resultFieldName session\n'
  '@param code A code from the authenticator app, or a recovery code. Each works once.\n'
  'Finishes a sign-in that awaits a CODE: send that session''s token, and get a new one. '
  'The session is null when the code is wrong.';
grant execute on function app_public.verify_second_factor to hosthome_api;
