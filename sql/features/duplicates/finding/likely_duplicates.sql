-- The guests and hosts who may be this person, likeliest first. It hides nobody: a caller that tells staff must leave
-- out those whom they cannot reach. An import calls it for every row, in a transaction that may have begun with no
-- keys at all, so the plan is held to the index, and a key that a crowd shares, such as a shelter's phone, is cut off.
create function app_private.likely_duplicates(provider_id uuid, name text, birth_date date, phone text)
returns setof app_public.likely_duplicate
language plpgsql stable rows 2 set enable_seqscan = off set jit = off as $$
#variable_conflict use_variable
declare
  v_phone text := phone;
begin
  if phone !~ '^\+\d+$' then
    select app_private.normalize_phone(left(phone, 100), jsonb_build_object('country', o.country)) ->> 'value'
    into v_phone from app_public.providers o where o.id = provider_id;
  end if;
  return query
  select m.person_id, array_agg(distinct m.reason)
  from app_private.identity_keys(name, null, birth_date, v_phone) k, lateral (
    select o.person_id, app_private.shared_key_reason(k.reason, o.reason) from app_private.person_keys o
    where o.key = k.key and o.provider_id = provider_id
      and app_private.shared_key_reason(k.reason, o.reason) is not null
    limit 25) m (person_id, reason)
  group by m.person_id
  order by count(distinct m.reason) desc, min(m.reason), m.person_id;
end;
$$;

create function app_public.likely_duplicates(name text, birth_date date default null, phone text default null)
returns setof app_public.likely_duplicate
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return query
  select d.* from app_private.likely_duplicates(v_caller.provider_id, name, birth_date, phone) d
  where app_private.can_reach(v_caller, v_caller.provider_id, d.person_id) limit 10;
end;
$$;

comment on function app_public.likely_duplicates is
$$@behavior +list -connection
@param name Their name, in any order and case, with or without accents.
@param birth_date Their date of birth, if it is known.
@param phone Their phone number, as typed. One that is not yet whole matches nobody.
Up to ten guests and hosts who may be this person, likeliest first. It compares people's records, never answers, and
leaves out anyone whom a blind review hides from the caller. For staff.$$;
grant execute on function app_public.likely_duplicates to hosthome_api;
