create function app_public.enrollment_move_person(move app_public.enrollment_move) returns app_public.people
language sql stable as $$
  select * from app_public.people p where p.id = move.person_id;
$$;

comment on function app_public.enrollment_move_person is E'@behavior -queryField\nWhose enrollment it is.';
grant execute on function app_public.enrollment_move_person to hosthome_api;
