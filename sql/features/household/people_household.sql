create function app_public.people_household(person app_public.people) returns setof app_public.household_members
language sql stable as $$
  select * from app_public.household_members m where m.person_id = person.id and m.left_at is null
  order by m.created_at;
$$;

comment on function app_public.people_household is
$$@behavior +list -connection
Who lives with this host, as far as the caller may know.$$;
grant execute on function app_public.people_household to hosthome_api;
