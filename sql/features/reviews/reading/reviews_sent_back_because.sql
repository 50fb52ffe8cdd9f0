-- The one remark that a blind reviewer reads, since it is addressed to them.
create function app_public.reviews_sent_back_because(review app_public.reviews) returns text
language plpgsql stable security definer set search_path = '' as $$
declare
  v_subject app_hidden.review_subjects := app_private.find_review_subject(app_private.require_staff(), review.id);
begin
  return (
    select s.remark from app_hidden.review_subjects s join app_public.reviews later on later.id = s.review_id
    where s.response_id = v_subject.response_id and later.decision = 'send_back'
      and later.round = (select r.round - 1 from app_public.reviews r where r.id = review.id));
end;
$$;

comment on function app_public.reviews_sent_back_because is
  'The later level''s remark, if that level sent the response back to this one.';
grant execute on function app_public.reviews_sent_back_because to hosthome_api;
