create function app_public.referrals_flags(referral app_public.referrals) returns text[]
language sql stable security definer set search_path = '' as $$
  select array(
    select app_hidden.in_caller_language(f.item -> 'title') from app_private.json_items(r.flags) f
    where r.is_entrusted or f.item @> '{"restricted": false}' order by f.index)
  from app_private.readable_referral(referral.id) r;
$$;

comment on function app_public.referrals_flags is
$$@notNull
The titles of the form's alerts that the answers meet, as far as the caller may know of them.$$;
grant execute on function app_public.referrals_flags to hosthome_api;
