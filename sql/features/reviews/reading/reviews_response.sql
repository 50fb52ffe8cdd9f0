-- This runs with the caller's rights, so for a blind reviewer it finds nothing.
create function app_public.reviews_response(review app_public.reviews) returns app_public.form_responses
language sql stable as $$
  select f.* from app_public.form_responses f join app_hidden.review_subjects s on s.response_id = f.id
  where s.review_id = review.id;
$$;

comment on function app_public.reviews_response is
  'The response, and through it the applicant. Null while a blind level hides them from the caller.';
grant execute on function app_public.reviews_response to hosthome_api;
