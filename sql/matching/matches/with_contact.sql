-- How to reach someone: their record and, where that lacks them, the phone and address of their application.
create function app_private.with_contact(profile app_public.shared_profile, person_id uuid, response_id uuid)
returns app_public.shared_profile
language sql stable as $$
  with answered as (
    select q.type, r.answers -> q.ref as value, q.position
    from app_public.form_responses r join app_private.form_questions q on q.form_id = r.form_id
    where r.id = response_id and q.parent_ref is null and r.answers ? q.ref
      and (q.type = 'address' or q.field @> '{"prefill": {"person": "phone"}}')
  )
  select profile.form_id, profile.answers, p.name, p.email,
    coalesce(p.phone, (select value #>> '{}' from answered where type = 'phone' order by position limit 1)),
    (select value from answered where type = 'address' and p.role = 'host' order by position limit 1)
  from app_public.people p where p.id = person_id;
$$;
