create function app_public.form_requests_response(request app_public.form_requests) returns app_public.form_responses
language sql stable as $$
  select * from app_public.form_responses r where r.request_id = request.id;
$$;

comment on function app_public.form_requests_response is
$$What the outsider submitted. For staff, and for the person if the task is `shared`.$$;
grant execute on function app_public.form_requests_response to hosthome_api;
