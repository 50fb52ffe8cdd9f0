create function app_private.has_home(person_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.homes h where h.person_id = has_home.person_id);
$$;
