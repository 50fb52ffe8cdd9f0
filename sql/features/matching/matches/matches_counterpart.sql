create function app_public.matches_counterpart(match app_public.matches) returns app_public.shared_profile
language plpgsql stable strict security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_match app_public.matches := app_private.find_match(v_caller, match.id);
  v_other app_private.match_profiles;
  v_profile app_public.shared_profile;
begin
  select * into v_other from app_private.match_profiles p
  where p.provider_id = v_match.provider_id and v_match.live
    and (v_match.held_until is null or v_match.held_until > now())
    and p.person_id = case v_caller.id when v_match.guest_id then v_match.host_id
      when v_match.host_id then v_match.guest_id end;
  if not found then
    return null;
  end if;
  v_profile.form_id := v_other.form_id;
  v_profile.answers := v_other.shared_answers;
  if v_match.status < 'confirmed' or app_private.is_on_hold(v_match) then
    return v_profile;
  end if;
  return app_private.with_contact(v_profile, v_other.person_id, v_other.response_id);
end;
$$;

comment on function app_public.matches_counterpart is
  $$What the caller may know of the other side: no contact details while the match is on hold.
Null once the match is over, and for staff, who have `guest` and `host`.$$;

grant execute on function app_public.matches_counterpart to hosthome_api;
