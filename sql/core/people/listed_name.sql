-- How staff are shown a person: "Wren (Bartholomew Quill)", but plain "Alex Rivera" for an Alex.
create function app_private.listed_name(person app_public.people) returns text
language sql stable as $$
  select coalesce((
    select format('%s (%s)', d.preferred_name, person.name) from app_public.personal_details d
    where d.person_id = person.id and not starts_with(lower(person.name) || ' ', lower(d.preferred_name) || ' ')
  ), person.name);
$$;
