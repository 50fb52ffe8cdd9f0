create function app_public.current_person() returns app_public.people
language sql stable as $$
  select * from app_public.people where id = (select app_hidden.caller_id());
$$;

comment on function app_public.current_person is 'The caller, or null when nobody is signed in.';
grant execute on function app_public.current_person to hosthome_api;
