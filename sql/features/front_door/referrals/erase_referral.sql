create function app_public.erase_referral(referral_id uuid) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_referral app_public.referrals := app_private.lock_referral(v_caller, referral_id);
begin
  perform app_private.require_clear(app_private.referral_obstacle(v_referral, v_caller, 'erase_referral'));
  delete from app_public.referrals r where r.id = v_referral.id;
  perform app_private.record_event('referral_erased', v_caller.provider_id, null);
end;
$$;

comment on function app_public.erase_referral is 'Erases a declined referral for good. For admins.';
grant execute on function app_public.erase_referral to hosthome_api;

-- A referral that is part of a person's record goes with them. The others have the retention period to themselves.
create function app_private.erase_old_referrals(at timestamptz default now()) returns void
language sql volatile as $$
  with erased as (
    delete from app_public.referrals r using app_public.providers o
    where o.id = r.provider_id and r.person_id is null
      and coalesce(r.decided_at, r.created_at) < at - make_interval(months => o.retention_months)
    returning r.provider_id
  )
  select app_private.record_event('referral_erased', e.provider_id, null) from erased e;
$$;

-- Declined referrals are in nobody's record, so those of someone who is erased are found by what they say.
create function app_private.erase_declined_referrals(person app_public.people) returns void
language sql volatile as $$
  with records (name, email, phone, birth_date) as (
    select person.name, person.email, person.phone,
      (select d.birth_date from app_public.personal_details d where d.person_id = person.id)
    union all
    select m.name, m.email, m.phone, m.birth_date from app_public.merges m where m.person_id = person.id
  )
  delete from app_public.referrals r
  where r.provider_id = person.provider_id and r.status = 'declined'
    and app_private.fold_text(r.name) in (select app_private.fold_text(k.name) from records k)
    and exists (select from records k where r.email = k.email or r.phone = k.phone or r.birth_date = k.birth_date);
$$;
