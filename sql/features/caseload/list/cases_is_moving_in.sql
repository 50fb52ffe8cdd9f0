create function app_public.cases_is_moving_in(case_row app_public.cases) returns boolean
language sql stable as $$
  select case_row.status = 'completed' and exists (
    select from app_public.matches m
    where (m.guest_id = case_row.id or m.host_id = case_row.id) and m.status = 'agreed');
$$;

comment on function app_public.cases_is_moving_in is
  E'@notNull\nWhether every step is done and the agreement is signed, but the stay has not begun.';
grant execute on function app_public.cases_is_moving_in to hosthome_api;
