-- The number that a person has proved by a code, while it is still the one on their record.
create function app_private.verified_phone(person_id uuid) returns text
language sql stable as $$
  select p.phone from app_public.people p
  join app_private.verified_phones v on v.person_id = p.id and v.phone = p.phone
  where p.id = verified_phone.person_id;
$$;
