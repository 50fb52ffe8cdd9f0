create function app_public.form_responses_change_requests(response app_public.form_responses)
returns setof app_public.comments
language sql stable as $$
  select c.* from app_public.comments c
  join app_public.form_responses below on below.id = c.response_id
  where below.task_id = response.task_id and below.position = response.position - 1
  order by c.created_at;
$$;

comment on function app_public.form_responses_change_requests is
$$@behavior +list -connection
What staff said of the submission that this response replaces: show each at its question.$$;
grant execute on function app_public.form_responses_change_requests to hosthome_api;
