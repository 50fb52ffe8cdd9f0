create function app_public.referrals_is_urgent(referral app_public.referrals) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.is_urgent_for(r.flags, r.is_entrusted) from app_private.readable_referral(referral.id) r;
$$;

comment on function app_public.referrals_is_urgent is
$$@notNull
Whether one of its `flags` is urgent.$$;
grant execute on function app_public.referrals_is_urgent to hosthome_api;
