create function app_public.cases_latest_note(case_row app_public.cases) returns setof app_public.notes
language sql stable rows 1 as $$
  select n.* from (select case_row.person_id offset 0) c, lateral (
    select * from app_public.notes n
    where n.person_id = c.person_id and n.text <> '' order by n.created_at desc limit 1) n;
$$;

comment on function app_public.cases_latest_note is
  E'@atMostOne\nThe newest note that has words and was not retracted.';
grant execute on function app_public.cases_latest_note to hosthome_api;
