create function app_public.overdue_item_person(item app_public.overdue_item) returns app_public.people
language sql stable as $$
  select * from app_public.people p where p.id = item.person_id;
$$;

comment on function app_public.overdue_item_person is E'@behavior -queryField\nWhom it is about.';
grant execute on function app_public.overdue_item_person to hosthome_api;
