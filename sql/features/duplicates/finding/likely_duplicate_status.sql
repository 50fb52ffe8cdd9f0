create function app_public.likely_duplicate_status(duplicate app_public.likely_duplicate)
returns app_public.case_status
language sql stable as $$
  select c.status from app_public.cases c where c.id = duplicate.person_id;
$$;

comment on function app_public.likely_duplicate_status is
  E'@behavior -queryField\nWhere their case stands, such as DECLINED.';
grant execute on function app_public.likely_duplicate_status to hosthome_api;
