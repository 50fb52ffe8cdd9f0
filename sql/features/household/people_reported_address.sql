create function app_public.people_reported_address(person app_public.people) returns app_public.address_changes
language sql stable as $$
  select * from app_public.address_changes a where a.person_id = person.id order by a.created_at desc limit 1;
$$;

comment on function app_public.people_reported_address is
  'The latest move of this host. Null while the address in their application holds.';
grant execute on function app_public.people_reported_address to hosthome_api;
