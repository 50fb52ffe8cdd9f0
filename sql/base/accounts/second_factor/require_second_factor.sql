create function app_public.require_second_factor(required boolean) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers;
begin
  perform app_private.require_second_factor_owner();
  if required is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether a second factor is required.');
  end if;
  -- The strongest lock, so that no session begins under the old rule meanwhile.
  select * into v_provider from app_public.providers o where o.id = v_caller.provider_id for update;
  if v_provider.requires_second_factor = required then
    return v_provider;
  end if;

  update app_public.providers o set requires_second_factor = required
  where o.id = v_provider.id returning * into v_provider;
  update app_private.sessions s set awaiting = case when required then 'setup'::app_public.sign_in_step end
  from app_public.people p
  where p.id = s.person_id and p.provider_id = v_provider.id and app_hidden.is_staff(p.role)
    and s.awaiting is distinct from 'code' and not app_private.has_second_factor(p.id);
  perform app_private.record_event('provider_updated', v_provider.id, null,
    details => jsonb_build_object('requiresSecondFactor', required));
  return v_provider;
end;
$$;

comment on function app_public.require_second_factor is
  E'@resultFieldName provider\n'
  '@param required Whether all staff must have one.\n'
  'Staff without a second factor, and their API tokens, can then do nothing but set one up. '
  'For admins who have their own.';
grant execute on function app_public.require_second_factor to hosthome_api;
