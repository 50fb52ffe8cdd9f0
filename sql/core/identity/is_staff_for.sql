-- Whether the caller is staff who can reach this person.
create function app_private.is_staff_for(provider_id uuid, person_id uuid) returns boolean
language sql stable as $$
  select app_hidden.is_staff(c.role) and app_private.can_reach(c, is_staff_for.provider_id, person_id)
  from app_hidden.caller() c;
$$;
