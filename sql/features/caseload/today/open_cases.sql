create function app_public.open_cases() returns setof app_public.cases
language sql stable as $$
  select * from app_public.cases c where c.tab <> 'closed';
$$;

comment on function app_public.open_cases is
$$@behavior +filter +order
The cases of every tab but CLOSED. For staff.$$;
grant execute on function app_public.open_cases to hosthome_api;
