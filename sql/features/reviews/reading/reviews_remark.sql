create function app_public.reviews_remark(review app_public.reviews) returns text
language sql stable as $$
  select s.remark from app_hidden.review_subjects s where s.review_id = review.id;
$$;

comment on function app_public.reviews_remark is
  'The reviewer''s internal remark. The applicant never sees it, nor does a blind reviewer while the level lasts.';
grant execute on function app_public.reviews_remark to hosthome_api;
