create function app_public.link_referral(referral_id uuid, person_id uuid) returns app_public.referrals
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
  v_referral app_public.referrals := app_private.lock_referral(v_caller, referral_id);
begin
  if v_referral.person_id = v_person.id then
    return v_referral;
  elsif v_person.role <> 'guest' then
    perform app_hidden.fail('INVALID_INPUT', 'A referral can be linked only to a guest.');
  end if;
  perform app_private.require_clear(app_private.referral_obstacle(v_referral, v_caller, 'link_referral'));
  v_referral := app_private.decide_referral(v_referral, 'linked', v_person.id);
  perform app_private.notify_staff(v_person, 'referral_linked');
  perform app_private.announce_alerts(v_caller.provider_id);
  return v_referral;
end;
$$;

comment on function app_public.link_referral is
$$@resultFieldName referral
@param person_id The guest whom it is about.
Files a referral with a guest who is already known, and tells their coordinator. Their details and answers stay as
they are. For staff.$$;
grant execute on function app_public.link_referral to hosthome_api;
