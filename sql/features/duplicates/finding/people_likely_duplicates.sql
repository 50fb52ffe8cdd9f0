-- As likely_duplicates, for someone who has a record.
create function app_private.duplicates_of(person_id uuid) returns setof app_public.likely_duplicate
language plpgsql stable rows 2 set enable_seqscan = off set jit = off as $$
#variable_conflict use_variable
begin
  return query
  select m.person_id, array_agg(distinct m.reason)
  from app_private.person_keys k, lateral (
    select o.person_id, app_private.shared_key_reason(k.reason, o.reason) from app_private.person_keys o
    where o.key = k.key and o.provider_id = k.provider_id and o.person_id <> k.person_id
      and app_private.shared_key_reason(k.reason, o.reason) is not null
    limit 25) m (person_id, reason)
  where k.person_id = person_id
  group by m.person_id
  order by count(distinct m.reason) desc, min(m.reason), m.person_id;
end;
$$;

create function app_public.people_likely_duplicates(person app_public.people) returns setof app_public.likely_duplicate
language sql stable security definer set search_path = '' as $$
  select d.* from app_public.people p, app_private.duplicates_of(p.id) d
  where p.id = person.id and app_private.is_staff_for(p.provider_id, p.id)
    and app_private.is_staff_for(p.provider_id, d.person_id) and not app_private.are_told_apart(p.id, d.person_id)
  limit 10;
$$;

comment on function app_public.people_likely_duplicates is
$$@behavior +list -connection
Up to ten other records that may be this person's, likeliest first. Empty unless the caller is staff.$$;
grant execute on function app_public.people_likely_duplicates to hosthome_api;
