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
