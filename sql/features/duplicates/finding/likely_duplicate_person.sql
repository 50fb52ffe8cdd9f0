create function app_public.likely_duplicate_person(duplicate app_public.likely_duplicate) returns app_public.people
language sql stable as $$
  select * from app_public.people p where p.id = duplicate.person_id;
$$;

comment on function app_public.likely_duplicate_person is E'@behavior -queryField\nThe person who is already known.';
grant execute on function app_public.likely_duplicate_person to hosthome_api;
