create function app_public.referrals_withheld_fields(referral app_public.referrals) returns text[]
language sql stable security definer set search_path = '' as $$
  select r.withheld from app_private.readable_referral(referral.id) r;
$$;

comment on function app_public.referrals_withheld_fields is
$$@notNull
The restricted fields that the caller may not read. They are for admins and the guest's coordinator.$$;
grant execute on function app_public.referrals_withheld_fields to hosthome_api;
