create function app_public.rule_costs(guest_id uuid) returns app_public.rule_cost[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_guest app_private.match_profiles := app_private.guest_profile(v_caller, guest_id);
  v_exclusions bit(256) := app_private.exclusion_bits(v_guest.provider_id);
  v_today date := app_private.provider_today(v_guest.provider_id);
begin
  return array(
    with hosts as materialized (
      select o.bits & v_guest.bits & v_exclusions as clashes, o.hidden & v_exclusions as hidden
      from app_private.homes_as_known(v_guest, v_today) o
      where o.host_id not in (select app_hidden.veiled_people()))
    select (r.ref, app_hidden.in_caller_language(r.reason), c.excluded, c.alone)::app_public.rule_cost
    from app_private.match_rules r
    left join lateral (
      select count(*) filter (where f.fails) as excluded,
        -- Whether a rule is the only one that a host fails depends on the hidden rules too.
        case when count(*) filter (where f.fails_no_other and bit_count(h.hidden) > 0) = 0
          then count(*) filter (where f.fails_no_other) end as alone
      from hosts h, lateral (
        select bit_count(h.clashes & r.mask) > 0,
          bit_count(h.clashes & r.mask) > 0 and bit_count(h.clashes & ~r.mask) = 0
      ) f (fails, fails_no_other)
      -- However many hosts a count spans, pausing one of them would show their part in it.
      having count(*) filter (where bit_count(h.hidden & r.mask) > 0) = 0
    ) c on true
    where r.provider_id = v_guest.provider_id and r.is_exclusion
    order by c.excluded desc nulls last, r.position);
end;
$$;

comment on function app_public.rule_costs is
  'How many of the hosts now offered each exclusion costs a guest, costliest first. For staff.';
grant execute on function app_public.rule_costs to hosthome_api;
