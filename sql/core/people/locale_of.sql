-- How a person's answers are read, and in which words their problems are told.
create function app_private.locale_of(person_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_build_object(
      'language', p.language, 'fallbackLanguage', o.language, 'country', o.country,
      'today', (now() at time zone o.time_zone)::date)
    from app_public.people p join app_public.providers o on o.id = p.provider_id
    where p.id = person_id);
end;
$$;
