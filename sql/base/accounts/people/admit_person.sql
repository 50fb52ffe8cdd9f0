-- Readies an address for someone to take. An unconfirmed sign-up may be a stranger's typing, so it gives way.
create function app_private.free_email(provider_id uuid, email text) returns void
language sql volatile as $$
  delete from app_public.people p
  where p.provider_id = free_email.provider_id and p.email = free_email.email and p.status = 'unconfirmed';
$$;

create function app_private.refuse_shared_email() returns void
language sql volatile as $$
  select app_hidden.fail('CONFLICT',
    'Someone else already has this email address, and two people cannot share one. Use another address, '
    'or add this person without one and hand them a sign-in link.', '{"reason": "EMAIL_TAKEN"}');
$$;

-- Makes an active, enrolled guest or host who has no sign-in, with this member of staff as their coordinator.
create function app_private.admit_person(
  staff app_public.people, name text, role app_public.role, email text default null, phone text default null,
  birth_date text default null, language text default null
) returns app_public.people
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_email text := case when app_private.fold_email(email) <> '' then app_private.required_email(email) end;
  v_person app_public.people;
begin
  if app_hidden.is_staff(role) is not false then
    perform app_hidden.fail('INVALID_INPUT', 'Only a guest or a host can be added this way. Invite staff by email.');
  end if;
  perform app_private.free_email(staff.provider_id, v_email);
  insert into app_public.people (provider_id, role, name, email, language, coordinator_id)
  select o.id, role, app_private.required_name(name), v_email, o.language, staff.id
  from app_public.providers o where o.id = staff.provider_id
  on conflict on constraint people_email_provider_id_key do nothing
  returning * into v_person;
  if not found then
    perform app_private.refuse_shared_email();
  end if;

  v_person := app_private.update_details(v_person, null, phone, language);
  perform app_private.update_personal_details(v_person, null, null, nullif(birth_date, ''), null);
  perform app_private.activate_person(v_person.id);
  select * into strict v_person from app_public.people p where p.id = v_person.id;
  return v_person;
end;
$$;
