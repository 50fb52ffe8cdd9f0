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
