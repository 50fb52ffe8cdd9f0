-- These run with the caller's rights, so for a blind reviewer they find nothing.
create function app_public.reviews_response(review app_public.reviews) returns app_public.form_responses
language sql stable as $$
  select f.* from app_public.form_responses f join app_hidden.review_subjects s on s.response_id = f.id where s.review_id = review.id;
$$;
comment on function app_public.reviews_response is 'The response, and through it the applicant. Null while a blind level hides them from the caller.';

create function app_public.form_responses_reviews(response app_public.form_responses) returns setof app_public.reviews
language sql stable as $$
  select r.* from app_public.reviews r join app_hidden.review_subjects s on s.review_id = r.id
  where s.response_id = response.id order by r.round, r.part;
$$;
comment on function app_public.form_responses_reviews is
$$@behavior +list -connection
Its reviews, oldest first. For staff.$$;

create function app_public.reviews_title(review app_public.reviews) returns text
language sql stable as $$ select app_hidden.in_caller_language(review.texts -> 'title'); $$;
comment on function app_public.reviews_title is E'@notNull\nThe level''s name, in the caller''s language.';

grant execute on function app_public.reviews_response, app_public.form_responses_reviews, app_public.reviews_title to hosthome_api;
