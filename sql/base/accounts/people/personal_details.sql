create function app_public.people_details(person app_public.people) returns setof app_public.personal_details
language sql stable rows 1 as $$
  select * from app_public.personal_details d where d.person_id = person.id;
$$;
comment on function app_public.people_details is
$$@atMostOne
What a guest or host has said of themselves, if anything. Only they and staff can read it.$$;

create function app_public.personal_details_age(details app_public.personal_details) returns integer
language sql stable as $$
  select extract(year from age(today, details.birth_date))::integer
  from app_public.providers o, cast(now() at time zone o.time_zone as date) today
  where o.id = details.provider_id and details.birth_date <= today;
$$;
comment on function app_public.personal_details_age is 'Their age today, in whole years.';

grant execute on function app_public.people_details, app_public.personal_details_age to hosthome_api;
