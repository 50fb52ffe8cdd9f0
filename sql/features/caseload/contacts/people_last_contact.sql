create function app_public.people_last_contact(person app_public.people) returns setof app_public.notes
language sql stable rows 1 as $$
  select * from app_public.notes n where n.person_id = person.id and n.reached order by n.occurred_at desc limit 1;
$$;

comment on function app_public.people_last_contact is
  E'@atMostOne\nThe latest contact in which they were reached. For staff.';
grant execute on function app_public.people_last_contact to hosthome_api;
