create function app_public.waiting_referrals() returns setof app_public.referrals
language sql stable as $$
  select * from app_public.referrals r where r.status = 'waiting'
  order by app_public.referrals_is_urgent(r) desc, r.created_at, r.id;
$$;

comment on function app_public.waiting_referrals is
$$The referrals that nobody has decided: urgent ones first, then the oldest. For staff.$$;
grant execute on function app_public.waiting_referrals to hosthome_api;
