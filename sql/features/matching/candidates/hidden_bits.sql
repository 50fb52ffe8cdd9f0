-- For each host, the rule bits whose outcome with this guest hangs on a restricted answer that the caller may not read.
-- It is worked out from what they may read alone, so it is the same whatever that answer is. Everything that a
-- coordinator is told about a pair goes by this, bar one thing: the guest's own learns, as the guest does, whether
-- the pair is ruled out. They could not match their guest otherwise.
create function app_private.hidden_bits(guest app_private.match_profiles) returns table (host_id uuid, bits bit)
language sql stable as $$
  with restricted as materialized (
    select
      case when app_hidden.is_entrusted_with(guest.person_id) then 0::bit(256)
        else coalesce(bit_or(r.mask) filter (where r.reads_guest_restricted), 0::bit(256)) end as of_guest,
      coalesce(bit_or(r.mask) filter (where r.reads_host_restricted), 0::bit(256)) as of_hosts
    from app_private.match_rules r where r.provider_id = guest.provider_id
  )
  -- A bit that is off on a side that the caller may read is off for the pair, whatever the other side said.
  select p.person_id, (r.of_guest | h.of_host) & (guest.bits | r.of_guest) & (p.bits | h.of_host)
  from restricted r, app_private.match_profiles p, lateral (
    select case when app_hidden.is_entrusted_with(p.person_id) then 0::bit(256) else r.of_hosts end offset 0
  ) h (of_host)
  where p.provider_id = guest.provider_id and (select c.role = 'coordinator' from app_hidden.caller() c);
$$;

create function app_private.exclusion_bits(provider_id uuid) returns bit
language sql stable as $$
  select coalesce(bit_or(r.mask), 0::bit(256)) from app_private.match_rules r
  where r.provider_id = exclusion_bits.provider_id and r.is_exclusion;
$$;

-- The homes on offer, as far as the caller can tell: `bits` has no hidden bit, and `hidden` has those.
create function app_private.homes_as_known(guest app_private.match_profiles, today date)
returns table (home_id uuid, host_id uuid, bits bit, hidden bit, all_bits bit, form_id uuid, shared_answers jsonb)
language sql stable as $$
  select o.home_id, o.host_id, coalesce(o.bits & ~h.bits, o.bits), coalesce(h.bits, 0::bit(256)), o.bits, o.form_id,
    o.shared_answers
  from app_private.offered_homes(guest.provider_id, today) o
  left join app_private.hidden_bits(guest) h on h.host_id = o.host_id;
$$;
