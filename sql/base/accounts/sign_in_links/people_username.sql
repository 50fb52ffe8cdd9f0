create function app_public.people_username(person app_public.people) returns text
language sql stable security definer set search_path = '' as $$
  select w.username from app_private.passwords w
  where w.person_id = person.id and app_hidden.is_entrusted_with(w.person_id);
$$;

comment on function app_public.people_username is
  'The name that they sign in with, if they chose one. Null except to themselves, their coordinator and admins.';
grant execute on function app_public.people_username to hosthome_api;
