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
  if app_private.fold_email(email) <> coalesce(v_person.email, '') then
    v_person := app_private.correct_email(v_person, nullif(app_private.fold_email(email), ''));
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
@param email A first or corrected address, only for someone with no sign-in. An open invitation is sent again, to it.
@param preferred_name What a guest or host wants to be called, or an empty string to clear it.
@param pronouns Their pronouns, or an empty string to clear them.
@param birth_date Their date of birth, such as `2005-04-17`, or an empty string to clear it.
@param urgency How soon they need a place.
Changes those of a person's details that are given. For staff.$$;
grant execute on function app_public.update_person to hosthome_api;
