-- What someone lets the other side have, out of what is safe. A host's address is from their application, until they
-- move. So is the phone of someone who was never asked and has none on record. A guest goes by their preferred name.
create function app_private.with_contact(profile app_public.shared_profile, person_id uuid, response_id uuid)
returns app_public.shared_profile
language sql stable as $$
  with answered as (
    select q.type, r.answers -> q.ref as value, q.position
    from app_public.form_responses r join app_private.form_questions q on q.form_id = r.form_id
    where r.id = response_id and q.parent_ref is null and r.answers ? q.ref
      and (q.type = 'address' or q.field @> '{"prefill": {"person": "phone"}}')
  )
  select profile.form_id, profile.answers,
    case when 'name' = any (r.shares) then case p.role when 'guest' then r.name else p.name end end,
    case when 'email' = any (r.shares) then r.email end,
    case when 'phone' = any (r.shares) then coalesce(r.call_number, r.text_number, (
      select value #>> '{}' from answered where type = 'phone' and not r.was_asked order by position limit 1)) end,
    coalesce((app_private.latest_address_change(p.id)).address,
      (select value from answered where type = 'address' and p.role = 'host' order by position limit 1)),
    case when r.was_asked then app_private.safe_channels(p.id) end
  from app_public.people p, app_private.reach(p.id) r where p.id = person_id;
$$;
