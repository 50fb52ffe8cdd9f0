create function app_public.rule_costs(guest_id uuid) returns app_public.rule_cost[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_guest app_private.match_profiles := app_private.guest_profile(v_caller, guest_id);
  v_exclusions bit(256) := app_private.exclusion_mask(v_guest);
  v_entrusted boolean := app_hidden.is_entrusted_with(v_guest.person_id);
begin
  return array(
    with hosts as materialized (
      select o.bits & v_exclusions as clashes from app_private.offered_homes(v_guest.provider_id, app_private.provider_today(v_guest.provider_id)) o
      where o.host_id not in (select app_hidden.veiled_people()))
    select (r.ref, app_hidden.in_caller_language(r.reason), c.excluded, c.alone)::app_public.rule_cost
    from app_private.match_rules r
    left join lateral (
      select count(*) filter (where bit_count(h.clashes & r.mask) > 0) as excluded,
        count(*) filter (where bit_count(h.clashes & r.mask) > 0 and bit_count(h.clashes & ~r.mask) = 0) as alone
      from hosts h
      -- Among few hosts, a count would give a host's restricted answer away.
      having (v_entrusted or not r.reads_guest_restricted) and (v_caller.role = 'admin' or not r.reads_host_restricted or count(*) >= 5)
    ) c on true
    where r.provider_id = v_guest.provider_id and r.is_exclusion
    order by c.excluded desc nulls last, r.position);
end;
$$;

comment on function app_public.rule_costs is
  'How many of the hosts now offered each exclusion costs a guest, costliest first. For staff.';
grant execute on function app_public.rule_costs to hosthome_api;
