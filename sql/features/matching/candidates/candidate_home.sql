create function app_public.candidate_home(candidate app_public.candidate) returns app_public.homes
language sql stable as $$
  select * from app_public.homes h where h.id = candidate.home_id;
$$;

comment on function app_public.candidate_home is
  E'@behavior -queryField\nThe home, and through it the host. Null for a guest.';
grant execute on function app_public.candidate_home to hosthome_api;
