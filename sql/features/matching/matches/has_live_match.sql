create function app_private.has_live_match(person_id uuid) returns boolean
language plpgsql stable as $$
begin
  return exists (select from app_public.matches m where (m.guest_id = person_id or m.host_id = person_id) and m.live);
end;
$$;
