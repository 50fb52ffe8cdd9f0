create function app_public.reviews_eligible_reviewers(review app_public.reviews) returns setof app_public.people
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_subject app_hidden.review_subjects := app_private.find_review_subject(v_caller, review.id);
begin
  -- Who is missing from the list would tell a blind reviewer who the applicant's coordinator is.
  return query select p.* from app_public.reviews r, app_private.eligible_reviewers(r) p
  where r.id = review.id and app_private.may_assign(v_caller, r)
    and not app_private.is_veiled(v_caller, v_subject.person_id)
  order by p.name;
end;
$$;

comment on function app_public.reviews_eligible_reviewers is
$$@behavior +list -connection
Whom the caller could assign. Empty unless they are an admin or the applicant's coordinator.$$;
grant execute on function app_public.reviews_eligible_reviewers to hosthome_api;
