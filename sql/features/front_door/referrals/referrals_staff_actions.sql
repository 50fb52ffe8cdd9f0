create function app_public.referrals_staff_actions(referral app_public.referrals) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.referrals r, app_hidden.caller() c,
    unnest('{acknowledge_referral, accept_referral, link_referral, decline_referral, erase_referral}'::text[])
      a (action)
  where r.id = referral.id and app_private.may_see_referral(c, r)
    and app_private.referral_obstacle(r, c, a.action) is null;
$$;

comment on function app_public.referrals_staff_actions is
$$@behavior +list -connection
What the caller can do to the referral now.$$;
grant execute on function app_public.referrals_staff_actions to hosthome_api;
