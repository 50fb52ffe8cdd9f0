-- The number that a person has proved by a code, while it is still the one on their record.
create function app_private.verified_phone(person_id uuid) returns text
language sql stable as $$
  select p.phone from app_public.people p
  join app_private.verified_phones v on v.person_id = p.id and v.phone = p.phone
  where p.id = verified_phone.person_id;
$$;

-- The number that a code was asked for, while that code can still be used.
create function app_private.phone_awaiting_code(person_id uuid) returns text
language sql stable as $$
  select c.phone from app_private.phone_codes c
  where c.person_id = phone_awaiting_code.person_id and c.created_at > now() - interval '10 minutes' and c.tries < 5;
$$;
