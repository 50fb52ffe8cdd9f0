-- Changes what is given. A blank phone clears it.
create function app_private.update_details(person app_public.people, name text, phone text, language text)
returns app_public.people
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  update app_public.people p set
    name = app_private.required_name(coalesce(name, p.name)),
    phone = case when phone is null then p.phone else app_private.checked_phone(phone, app_private.locale_of(p.id)) end,
    language = coalesce(app_private.checked_language(language), p.language)
  where p.id = person.id
  returning * into person;
  perform set_config('hosthome.language', '', true); -- See in_caller_language.
  return person;
end;
$$;

-- Changes what is given. A blank text clears it.
create function app_private.update_personal_details(
  person app_public.people, preferred_name text, pronouns text, birth_date text, urgency app_public.urgency
) returns void
language plpgsql volatile as $$
declare
  v_facts jsonb := (
    select jsonb_object_agg(f.key, f.value) from (values
      ('preferredName', preferred_name, app_private.clean_text(preferred_name, 'preferred name', 200)),
      ('pronouns', pronouns, app_private.clean_text(pronouns, 'pronouns', 200)),
      ('birthDate', birth_date, to_char(app_private.checked_birth_date(birth_date), 'YYYY-MM-DD')),
      ('urgency', urgency::text, urgency::text)
    ) f (key, given, value) where f.given is not null);
begin
  if v_facts is null then
    return;
  elsif app_hidden.is_staff(person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'Only guests and hosts have these details.');
  end if;
  perform app_private.write_record(person.id, v_facts);
end;
$$;

create function app_public.update_profile(
  name text default null, phone text default null, language text default null, preferred_name text default null,
  pronouns text default null
) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.update_details(app_private.require_caller(), name, phone, language);
begin
  perform app_private.update_personal_details(v_person, preferred_name, pronouns, null, null);
  return v_person;
end;
$$;

comment on function app_public.update_profile is
$$@resultFieldName person
@param name The name to go by.
@param phone A phone number, or an empty string to clear it.
@param language The language of forms, tasks and mail, such as `es`.
@param preferred_name What a guest or host wants to be called, or an empty string to clear it.
@param pronouns A guest's or host's pronouns, or an empty string to clear them.
Changes those of the caller's own details that are given.$$;
grant execute on function app_public.update_profile to hosthome_api;

create function app_public.update_person(
  person_id uuid, name text default null, phone text default null, language text default null, email text default null,
  preferred_name text default null, pronouns text default null, birth_date text default null,
  urgency app_public.urgency default null
) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  v_person := app_private.update_details(v_person, name, phone, language);
  perform app_private.update_personal_details(v_person, preferred_name, pronouns, birth_date, urgency);
  if app_private.fold_email(email) <> v_person.email then
    v_person := app_private.correct_email(v_person, app_private.required_email(email));
  end if;
  perform app_private.record_event('person_updated', v_person.provider_id, person_id);
  return v_person;
end;
$$;

comment on function app_public.update_person is
$$@resultFieldName person
@param name The name they go by.
@param phone A phone number, or an empty string to clear it.
@param language The language of their forms, tasks and mail, such as `es`.
@param email A corrected address, only for someone who has yet to join. An open invitation is sent again, to it.
@param preferred_name What a guest or host wants to be called, or an empty string to clear it.
@param pronouns Their pronouns, or an empty string to clear them.
@param birth_date Their date of birth, such as `2005-04-17`, or an empty string to clear it.
@param urgency How soon they need a place.
Changes those of a person's details that are given. For staff.$$;
grant execute on function app_public.update_person to hosthome_api;
