create function app_public.form_requests_actions(request app_public.form_requests)
returns setof app_public.request_action
language sql stable security definer set search_path = '' as $$
  select a from app_public.form_requests q, app_hidden.caller() c, unnest(enum_range(null::app_public.request_action)) a
  where q.id = request.id and app_private.request_obstacle(q, c, a) is null;
$$;

comment on function app_public.form_requests_actions is
$$@behavior +list -connection
What the caller can do to the request now.$$;
grant execute on function app_public.form_requests_actions to hosthome_api;
