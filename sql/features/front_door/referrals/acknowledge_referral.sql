create function app_public.acknowledge_referral(referral_id uuid) returns app_public.referrals
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_referral app_public.referrals := app_private.lock_referral(v_caller, referral_id);
begin
  if app_private.require_clear(app_private.referral_obstacle(v_referral, v_caller, 'acknowledge_referral')) then
    update app_public.referrals r set acknowledger_id = v_caller.id where r.id = v_referral.id
    returning * into v_referral;
    perform app_private.record_event('referral_acknowledged', v_caller.provider_id, null,
      details => jsonb_build_object('referralId', v_referral.id));
  end if;
  return v_referral;
end;
$$;

comment on function app_public.acknowledge_referral is
$$@resultFieldName referral
Shows colleagues that the caller is following a referral up, and ends the hourly messages of an urgent one.
For staff.$$;
grant execute on function app_public.acknowledge_referral to hosthome_api;
