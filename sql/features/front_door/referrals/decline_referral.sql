create function app_public.decline_referral(referral_id uuid, reason text) returns app_public.referrals
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_referral app_public.referrals := app_private.lock_referral(v_caller, referral_id);
  v_reason text := app_private.required_text(reason, 'reason', 2000);
begin
  if not app_private.require_clear(app_private.referral_obstacle(v_referral, v_caller, 'decline_referral')) then
    return v_referral;
  end if;
  return app_private.decide_referral(v_referral, 'declined', null, v_reason);
end;
$$;

comment on function app_public.decline_referral is
$$@resultFieldName referral
@param reason Why. Only staff read it.
Takes a referral out of the queue. Neither the referrer nor the person is told. For staff.$$;
grant execute on function app_public.decline_referral to hosthome_api;
