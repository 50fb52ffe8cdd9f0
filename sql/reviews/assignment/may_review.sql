-- Nobody decides two levels of one response. So whoever has decided another is struck from the list
-- of reviewers, and if that leaves nobody, others stand in.
create function app_private.may_review(staff app_public.people, review app_public.reviews) returns boolean
language plpgsql stable as $$
declare
  v_subject app_hidden.review_subjects := app_private.subject_of(review.id);
  v_named text[] := review.named_reviewers;
  v_spent text[] := '{}';
begin
  if review.round > 1 then
    v_spent := array(
      select p.email from app_hidden.review_subjects s
      join app_public.reviews r on r.id = s.review_id
      join app_public.people p on p.id = r.reviewer_id
      where s.response_id = v_subject.response_id and r.status = 'decided' and r.level <> review.level);
    v_named := array(select unnest(v_named) except select unnest(v_spent));
  end if;
  return staff.provider_id = review.provider_id and staff.status = 'active' and app_hidden.is_staff(staff.role)
    and staff.email <> all (v_spent) and app_private.is_listed(staff, v_named, review.blind)
    and review.blind = app_private.is_veiled(staff, v_subject.person_id);
end;
$$;

create function app_private.eligible_reviewers(review app_public.reviews) returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.provider_id = review.provider_id and p.role in ('coordinator', 'admin') and app_private.may_review(p, review);
$$;

-- Admins, and the applicant's own coordinator, hand reviews to others.
create function app_private.may_assign(staff app_public.people, review app_public.reviews) returns boolean
language sql stable as $$
  select staff.role = 'admin' or exists (
    select from app_public.people p where p.id = (app_private.subject_of(review.id)).person_id and p.coordinator_id = staff.id);
$$;
