create function app_public.people_details(person app_public.people) returns setof app_public.personal_details
language sql stable rows 1 as $$
  select * from app_public.personal_details d where d.person_id = person.id;
$$;

comment on function app_public.people_details is
$$@atMostOne
What a guest or host has said of themselves, if anything. Only they and staff can read it.$$;
grant execute on function app_public.people_details to hosthome_api;
