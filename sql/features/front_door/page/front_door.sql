create function app_public.front_door() returns app_public.front_door_settings
language sql stable security definer set search_path = '' as $$
  select coalesce(d.texts, '{}'), d.screening_form, d.referral_form, d.referrals_open is true
  from app_private.require_admin() a left join app_private.front_doors d on d.provider_id = a.provider_id;
$$;

comment on function app_public.front_door is 'The texts and forms of the public page, as they were set. For admins.';
grant execute on function app_public.front_door to hosthome_api;
