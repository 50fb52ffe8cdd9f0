-- For the owner's functions, what the policies on referrals say.
create function app_private.may_see_referral(staff app_public.people, referral app_public.referrals) returns boolean
language sql stable as $$
  select app_hidden.is_staff(staff.role) and staff.provider_id = referral.provider_id
    and (referral.person_id is null or not app_private.is_veiled(staff, referral.person_id));
$$;

create function app_private.lock_referral(staff app_public.people, referral_id uuid) returns app_public.referrals
language plpgsql volatile as $$
declare
  v_referral app_public.referrals;
begin
  select * into v_referral from app_public.referrals r
  where r.id = referral_id and app_private.may_see_referral(staff, r) for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such referral.');
  end if;
  return v_referral;
end;
$$;

-- A referral that was declined can still be taken in, and one that was linked to the wrong person can be put right.
create function app_private.referral_obstacle(referral app_public.referrals, staff app_public.people, action text)
returns app_private.obstacle
language sql stable as $$
  select case action
    when 'erase_referral' then coalesce(
      app_private.obstacle_if(staff.role <> 'admin', 'FORBIDDEN', 'Only an admin can do this.'),
      app_private.obstacle_if(referral.status = 'waiting', 'CONFLICT', 'Decline this referral before erasing it.'),
      app_private.obstacle_if(referral.person_id is not null,
        'CONFLICT', 'This referral is part of a person''s record, and is erased with them.'))
    when 'acknowledge_referral' then
      app_private.done_if(referral.status <> 'waiting' or referral.acknowledger_id is not null)
    else coalesce(
      app_private.done_if(referral.decider_id = staff.id
        and (action, referral.status::text) in (('accept_referral', 'accepted'), ('decline_referral', 'declined'))),
      app_private.obstacle_if(
        referral.status = 'accepted' or (action = 'decline_referral' and referral.status = 'declined'),
        'CONFLICT', 'This referral has already been decided.'),
      -- Its restricted answers go with it, to the coordinator of whoever gets it.
      app_private.obstacle_if(
        referral.status = 'linked' and referral.decider_id <> staff.id
          and not app_hidden.is_entrusted_with(referral.person_id),
        'FORBIDDEN', 'Only the person''s own coordinator or an admin can do this.'))
  end;
$$;

create function app_private.decide_referral(
  referral app_public.referrals, status app_public.referral_status, person_id uuid, reason text default null
) returns app_public.referrals
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  update app_public.referrals r
  set (status, person_id, reason, decider_id, decided_at) = (status, person_id, reason, app_hidden.caller_id(), now())
  where r.id = referral.id returning * into referral;
  -- The reason stays on the referral, so that it is erased with it.
  perform app_private.record_event(
    'referral_' || status, referral.provider_id, person_id, details => jsonb_build_object('referralId', referral.id));

  -- Now that there is a person, what needed attention becomes their alert.
  perform app_private.add_alert(
    'answer', f.severity, person_id, concat_ws(' ', 'referral', referral.id, person_id, f.ref), title => f.title,
    restricted => f.restricted)
  from app_private.referral_contents c,
    jsonb_to_recordset(c.flags) f (ref text, title jsonb, severity app_public.alert_severity, restricted boolean)
  where c.referral_id = referral.id;
  return referral;
end;
$$;
