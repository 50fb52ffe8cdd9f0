create function app_public.referrals_is_overdue(referral app_public.referrals) returns boolean
language sql stable as $$
  select referral.status = 'waiting' and referral.created_at <= now() - interval '2 days';
$$;

comment on function app_public.referrals_is_overdue is
$$@notNull
Whether it has waited for two days or more.$$;
grant execute on function app_public.referrals_is_overdue to hosthome_api;
