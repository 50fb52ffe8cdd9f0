create function app_private.host_profile(staff app_public.people, host_id uuid) returns app_private.match_profiles
language plpgsql stable as $$
declare
  v_profile app_private.match_profiles;
begin
  select p.* into v_profile from app_private.match_profiles p join app_public.homes h on h.person_id = p.person_id
  where p.provider_id = staff.provider_id and p.person_id = host_id
    and app_private.can_reach(staff, p.provider_id, p.person_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such host, or they have yet to finish onboarding.');
  end if;
  return v_profile;
end;
$$;

-- How each rule falls for a pair. `readable` is false where that would tell the caller a restricted answer.
create function app_private.try_rules(guest app_private.match_profiles, host app_private.match_profiles)
returns table (rule app_private.match_rules, fires boolean, readable boolean)
language sql stable as $$
  select r, bit_count(r.mask & guest.bits & host.bits) > 0,
    coalesce(bit_count(r.mask & (
      select h.bits from app_private.hidden_bits(guest) h where h.host_id = host.person_id)), 0) = 0
  from app_private.match_rules r where r.provider_id = guest.provider_id order by r.position;
$$;

create function app_public.explain_match(guest_id uuid, host_id uuid) returns app_public.rule_result[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_guest app_private.match_profiles := app_private.guest_profile(v_caller, guest_id);
  v_host app_private.match_profiles := app_private.host_profile(v_caller, host_id);
begin
  return array(
    select ((t.rule).ref, (t.rule).is_exclusion, case when not (t.rule).is_exclusion then (t.rule).weight end,
      app_hidden.in_caller_language((t.rule).reason),
      case when t.readable then t.fires <> (t.rule).is_exclusion end)::app_public.rule_result
    from app_private.try_rules(v_guest, v_host) t);
end;
$$;

comment on function app_public.explain_match is 'Each rule, and whether this guest and host pass it. For staff.';
grant execute on function app_public.explain_match to hosthome_api;
