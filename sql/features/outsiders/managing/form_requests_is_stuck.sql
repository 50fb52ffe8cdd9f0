create function app_public.form_requests_is_stuck(request app_public.form_requests) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.form_requests q, app_hidden.caller() c
    where q.id = request.id and app_private.may_see_request(c, q) and app_private.is_stuck(q)
      and app_private.is_awaited(q));
$$;

comment on function app_public.form_requests_is_stuck is
$$@notNull
Whether an answer is waited for, and none will come unless someone acts.$$;
grant execute on function app_public.form_requests_is_stuck to hosthome_api;
