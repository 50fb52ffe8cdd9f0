create function app_public.merged_person(former_id uuid) returns app_public.people
language sql stable as $$
  select p.* from app_public.merges m join app_public.people p on p.id = m.person_id
  where m.former_id = merged_person.former_id;
$$;

comment on function app_public.merged_person is
$$@param former_id The id of a record that was merged into another.
The person whose record it now is, or null if the caller can see none.$$;
grant execute on function app_public.merged_person to hosthome_api;
