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

create function app_public.update_profile(name text default null, phone text default null, language text default null)
returns app_public.people
language sql volatile security definer set search_path = '' as $$
  select app_private.update_details(app_private.require_caller(), name, phone, language);
$$;

comment on function app_public.update_profile is
$$@resultFieldName person
@param name The name to go by.
@param phone A phone number, or an empty string to clear it.
@param language The language of forms, tasks and mail, such as `es`.
Changes those of the caller's own details that are given.$$;
grant execute on function app_public.update_profile to hosthome_api;

create function app_public.update_person(
  person_id uuid, name text default null, phone text default null, language text default null, email text default null
) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  v_person := app_private.update_details(v_person, name, phone, language);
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
Changes those of a person's details that are given. For staff.$$;
grant execute on function app_public.update_person to hosthome_api;
