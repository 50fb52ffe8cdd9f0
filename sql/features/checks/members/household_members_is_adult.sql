create function app_public.household_members_is_adult(member app_public.household_members) returns boolean
language sql stable as $$
  select member.adult_on is null or exists (
    select from app_public.providers o
    where o.id = member.provider_id and member.adult_on <= (now() at time zone o.time_zone)::date);
$$;

comment on function app_public.household_members_is_adult is
  E'@notNull\nWhether they are 18 by the provider''s date. Someone with no birth date is an adult.';
grant execute on function app_public.household_members_is_adult to hosthome_api;
