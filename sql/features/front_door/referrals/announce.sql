create function app_private.referral_staff(provider_id uuid) returns setof app_public.people
language sql stable as $$
  select * from app_public.people s
  where s.provider_id = referral_staff.provider_id and s.role in ('coordinator', 'admin') and s.status = 'active';
$$;

-- That an alert was met tells what its condition read, so one that rests on a restricted answer is restricted too.
create function app_private.is_urgent_for(flags jsonb, is_entrusted boolean) returns boolean
language sql immutable as $$
  select jsonb_path_exists(flags, '$[*] ? (@.severity == "urgent" && (@.restricted == false || $entrusted == true))',
    jsonb_build_object('entrusted', is_entrusted));
$$;

-- Strangers cause these messages, so few of them leave the portal, and none names anyone.
create function app_private.announce_referral(referral app_public.referrals, flags jsonb) returns void
language plpgsql volatile as $$
declare
  v_is_urgent boolean := app_private.is_urgent_for(flags, true);
  v_by_mail boolean := app_private.count_attempt(
    'referral mail', concat_ws(' ', referral.provider_id, v_is_urgent), 3, '1 hour');
begin
  perform app_private.notify(s.id,
    case when app_private.is_urgent_for(flags, s.role = 'admin') then 'urgent_alert' else 'referral_arrived' end,
    '/referrals/' || referral.id, by_mail => v_by_mail)
  from app_private.referral_staff(referral.provider_id) s;
end;
$$;

-- For the worker, every minute. An urgent referral is repeated each hour until someone acknowledges it, and any that
-- has waited for two days is brought up daily. One message speaks for all. `at` lets a test move time on.
create function app_private.tend_referrals(provider_id uuid, at timestamptz default now()) returns void
language sql volatile as $$
  with waiting as (
    select r.id, r.created_at, r.acknowledger_id is null and app_private.is_urgent_for(c.flags, true) as is_pressing,
      c.announced_at
    from app_public.referrals r join app_private.referral_contents c on c.referral_id = r.id
    where r.provider_id = tend_referrals.provider_id and r.status = 'waiting'
      and (r.created_at <= at - interval '2 days'
        or (r.acknowledger_id is null and app_private.is_urgent_for(c.flags, true)))
  ), due as (
    update app_private.referral_contents c set announced_at = at
    from waiting w
    where c.referral_id = w.id and c.announced_at = w.announced_at and w.is_pressing in (
      select o.is_pressing from waiting o
      where o.announced_at <= at - case when o.is_pressing then interval '1 hour' else interval '1 day' end)
    returning w.is_pressing, c.flags
  )
  select app_private.notify(m.id, m.topic, '/referrals')
  from (
    select distinct s.id, case when d.is_pressing then 'alert_unacknowledged' else 'referral_waiting' end as topic
    from due d, app_private.referral_staff(tend_referrals.provider_id) s
    where not d.is_pressing or app_private.is_urgent_for(d.flags, s.role = 'admin')
  ) m;
$$;
