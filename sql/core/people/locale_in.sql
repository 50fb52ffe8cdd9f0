-- A person's locale with the words of another language, if one is given.
create function app_private.locale_in(person app_public.people, language text) returns jsonb
language sql stable as $$
  select app_private.locale_of(person.id) || app_private.wording_locale(coalesce($2, person.language), o)
  from app_public.providers o where o.id = person.provider_id;
$$;
