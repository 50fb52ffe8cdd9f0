create function app_public.turn_off_second_factor(code text) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_second_factor_owner();
begin
  if (select o.requires_second_factor from app_public.providers o where o.id = v_caller.provider_id for key share) then
    perform app_hidden.fail('CONFLICT',
      'Your provider requires a second factor. To change phones, ask an admin to reset it.');
  end if;
  if not app_private.use_code(v_caller, code) then
    return false;
  end if;
  delete from app_private.second_factors f where f.person_id = v_caller.id;
  perform app_private.announce_second_factor(v_caller, 'second_factor_turned_off');
  return true;
end;
$$;

comment on function app_public.turn_off_second_factor is
$$@checksSecret
@resultFieldName turnedOff
@param code A code from the authenticator app, or a recovery code.
Turns the caller's second factor off, unless the provider requires it. False when the code is wrong.$$;
grant execute on function app_public.turn_off_second_factor to hosthome_api;
