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

create function app_public.add_person(
  name text, role app_public.role, email text default null, phone text default null, birth_date text default null,
  language text default null
) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return app_private.admit_person(v_caller, name, role, email, phone, birth_date, language);
end;
$$;

comment on function app_public.add_person is
$$@resultFieldName person
@param name The person's name.
@param role GUEST or HOST.
@param email Their address, if they have one of their own. No invitation is sent to it.
@param phone Their phone number. Two people may share one.
@param birth_date Their date of birth, such as `2005-04-17`.
@param language Their language, such as `es`. The provider's by default.
Adds a guest or host who needs no mailbox and no sign-in. They are active and have their tasks at once, and the caller
is their coordinator. Each call adds a person.$$;
grant execute on function app_public.add_person to hosthome_api;
