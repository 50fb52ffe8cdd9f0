create function app_public.reviews_title(review app_public.reviews) returns text
language sql stable as $$ select app_hidden.in_caller_language(review.texts -> 'title'); $$;

comment on function app_public.reviews_title is E'@notNull\nThe level''s name, in the caller''s language.';
grant execute on function app_public.reviews_title to hosthome_api;
