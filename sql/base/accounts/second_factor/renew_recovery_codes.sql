create function app_public.renew_recovery_codes(code text) returns text[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_second_factor_owner();
begin
  if not app_private.use_code(v_caller, code) then
    return null;
  end if;
  perform app_private.record_event('recovery_codes_renewed', v_caller.provider_id, v_caller.id);
  return app_private.issue_recovery_codes(v_caller.id);
end;
$$;

comment on function app_public.renew_recovery_codes is
$$@checksSecret
@resultFieldName recoveryCodes
@param code A code from the authenticator app, or a recovery code.
Replaces the caller's recovery codes with ten new ones, shown only once. They are null when the code is wrong.$$;
grant execute on function app_public.renew_recovery_codes to hosthome_api;
