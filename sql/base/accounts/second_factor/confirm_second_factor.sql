create function app_public.confirm_second_factor(code text) returns text[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.require_setup_caller();
begin
  if not app_private.use_code(v_person, code) then
    return null;
  end if;
  -- The other sessions, and the API tokens, were had with the password alone.
  delete from app_private.sessions s
  where s.person_id = v_person.id and s.token_hash <> app_private.caller_token_hash();
  update app_private.sessions s set awaiting = null where s.person_id = v_person.id;
  perform app_private.announce_second_factor(v_person, 'second_factor_turned_on');
  return app_private.issue_recovery_codes(v_person.id);
end;
$$;

comment on function app_public.confirm_second_factor is
  E'@checksSecret\n'
  '@resultFieldName recoveryCodes\n'
  '@param code The code that the authenticator app shows for the new key.\n'
  'Turns the second factor on, and ends the caller''s other sessions and API tokens. '
  'Returns ten recovery codes, shown only once, or null when the code is wrong.';
grant execute on function app_public.confirm_second_factor to hosthome_api;
