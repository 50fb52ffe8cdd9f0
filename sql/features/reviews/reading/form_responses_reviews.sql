create function app_public.form_responses_reviews(response app_public.form_responses) returns setof app_public.reviews
language sql stable as $$
  select r.* from app_public.reviews r join app_hidden.review_subjects s on s.review_id = r.id
  where s.response_id = response.id order by r.round, r.part;
$$;

comment on function app_public.form_responses_reviews is
$$@behavior +list -connection
Its reviews, oldest first. For staff.$$;
grant execute on function app_public.form_responses_reviews to hosthome_api;
