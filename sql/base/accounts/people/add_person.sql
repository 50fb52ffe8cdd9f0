-- Returns the provider's person with this address, locked, adding them if there is none.
-- An unconfirmed sign-up may be a stranger's typing, so it gives way to what comes later.
create function app_private.add_person(
  provider_id uuid, email text, name text, role app_public.role, language text default null,
  coordinator_id uuid default null, status app_public.person_status default 'pending'
) returns app_public.people
language plpgsql volatile as $$
declare
  v_email text := app_private.required_email(email);
  v_person app_public.people;
begin
  if role is null then
    perform app_hidden.fail('INVALID_INPUT', 'The role is missing.');
  end if;

  insert into app_public.people as p (provider_id, email, name, role, language, coordinator_id, status)
  select o.id, v_email, app_private.required_name(add_person.name), role,
    coalesce(app_private.checked_language(add_person.language), o.language), coordinator_id, status
  from app_public.providers o where o.id = provider_id
  on conflict on constraint people_email_provider_id_key do update
  set (name, role, language, coordinator_id, status) =
    (excluded.name, excluded.role, excluded.language, excluded.coordinator_id, excluded.status)
  where p.status = 'unconfirmed';

  select * into strict v_person from app_public.people p
  where p.email = v_email and p.provider_id = add_person.provider_id;
  return v_person;
end;
$$;
