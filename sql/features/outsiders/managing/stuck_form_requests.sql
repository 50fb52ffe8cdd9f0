create function app_public.stuck_form_requests() returns setof app_public.form_requests
language sql stable as $$
  select * from app_public.form_requests q
  where q.is_current and (q.problem is not null or q.status in ('declined', 'expired', 'stopped', 'erased'))
    and app_public.form_requests_is_stuck(q)
  order by q.created_at, q.id;
$$;

comment on function app_public.stuck_form_requests is
$$The requests that are stuck, oldest first: the caller's own or, for staff, everyone's.$$;
grant execute on function app_public.stuck_form_requests to hosthome_api;
