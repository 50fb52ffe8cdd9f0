create function app_private.fits_review(
  staff app_public.people, review app_public.reviews, person_id uuid, barred uuid[]
) returns boolean
language sql stable as $$
  select staff.provider_id = review.provider_id and staff.status = 'active' and app_hidden.is_staff(staff.role)
    and app_private.is_listed(staff, review.named_reviewers, barred, review.blind)
    and review.blind = app_private.is_veiled(staff, person_id);
$$;

create function app_private.typists_under_review(review_id uuid) returns uuid[]
language plpgsql stable as $$
begin
  return array(
    select t.typist_id from app_hidden.review_subjects s join app_hidden.response_typists t using (response_id)
    where s.review_id = typists_under_review.review_id);
end;
$$;

-- Nobody decides two levels of one response, or a blind level for someone they have coordinated.
-- If that bars everyone on the list of reviewers, others stand in.
-- Whoever typed the response is barred too, while that leaves someone.
create function app_private.may_review(staff app_public.people, review app_public.reviews) returns boolean
language plpgsql stable as $$
declare
  v_subject app_hidden.review_subjects := app_private.subject_of(review.id);
  v_typists uuid[] := app_private.typists_under_review(review.id);
  v_barred uuid[] := '{}';
begin
  if review.round > 1 then
    v_barred := array(
      select r.reviewer_id from app_hidden.review_subjects s join app_public.reviews r on r.id = s.review_id
      where s.response_id = v_subject.response_id and r.status = 'decided' and r.level <> review.level
        and r.reviewer_id is not null);
  end if;
  if review.blind then
    v_barred := v_barred || (
      select v.known_to from app_private.veils v
      where v.task_id = v_subject.task_id and v.level = review.level and v.part = review.part);
  end if;
  if v_typists <> '{}' then
    v_barred := v_barred || case when exists (
      select from app_public.people p
      where p.provider_id = review.provider_id and p.role in ('coordinator', 'admin')
        and app_private.fits_review(p, review, v_subject.person_id, v_barred || v_typists)
    ) then v_typists end;
  end if;
  return app_private.fits_review(staff, review, v_subject.person_id, v_barred);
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
    select from app_public.people p
    where p.id = (app_private.subject_of(review.id)).person_id and p.coordinator_id = staff.id);
$$;
