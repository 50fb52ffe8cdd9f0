create function app_public.people_has_second_factor(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.has_second_factor(p.id) from app_public.people p
  where p.id = person.id and p.provider_id = app_hidden.admin_provider_id();
$$;

comment on function app_public.people_has_second_factor is
  'Whether they give a code at sign-in. Null unless the caller is an admin.';
grant execute on function app_public.people_has_second_factor to hosthome_api;
