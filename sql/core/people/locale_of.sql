-- How a person's answers are read, and in which words their problems are told.
create function app_private.locale_of(person_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select app_private.wording_locale(p.language, o) || jsonb_build_object(
      'country', o.country, 'today', (now() at time zone o.time_zone)::date)
    from app_public.people p join app_public.providers o on o.id = p.provider_id
    where p.id = person_id);
end;
$$;
