create function app_public.personal_details_age(details app_public.personal_details) returns integer
language sql stable as $$
  select extract(year from age(today, details.birth_date))::integer
  from app_public.providers o, cast(now() at time zone o.time_zone as date) today
  where o.id = details.provider_id and details.birth_date <= today;
$$;

comment on function app_public.personal_details_age is 'Their age today, in whole years.';
grant execute on function app_public.personal_details_age to hosthome_api;
