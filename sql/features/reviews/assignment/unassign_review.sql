create function app_private.release_review(review_id uuid) returns app_public.reviews
language plpgsql volatile as $$
declare
  v_task app_public.tasks := app_private.lock_task((app_private.subject_of(review_id)).task_id);
  v_review app_public.reviews := (select r from app_public.reviews r where r.id = review_id);
begin
  if v_review.status = 'pending' and v_review.reviewer_id is not null then
    v_review := app_private.set_reviewer(v_review, v_task, null);
    perform app_private.announce_unassigned(v_review, v_task);
  end if;
  return v_review;
end;
$$;

create function app_private.unassign_obstacle(review app_public.reviews, staff app_public.people)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.not_pending_obstacle(review),
    app_private.done_if(review.reviewer_id is null),
    app_private.obstacle_if(review.reviewer_id <> staff.id and not app_private.may_assign(staff, review),
      'FORBIDDEN', 'Only its reviewer, an admin or the applicant''s coordinator can unassign a review.'));
$$;

create function app_public.unassign_review(review_id uuid) returns app_public.reviews
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_review app_public.reviews := (app_private.lock_review(v_caller, review_id)).review;
begin
  perform app_private.require_clear(app_private.unassign_obstacle(v_review, v_caller));
  return app_private.release_review(review_id);
end;
$$;

comment on function app_public.unassign_review is
$$@resultFieldName review
Puts a pending review back for someone else to take.$$;
grant execute on function app_public.unassign_review to hosthome_api;

-- A review does not stay with someone who has left, or who has become the blind applicant's coordinator.
create function app_private.release_unfit_reviews() returns trigger
language plpgsql volatile as $$
begin
  update app_private.veils set known_to = known_to || new.coordinator_id
  where person_id = new.id and new.coordinator_id is not null and new.coordinator_id <> all (known_to);

  perform app_private.release_review(r.id)
  from app_public.reviews r join app_public.people p on p.id = r.reviewer_id
  where r.status = 'pending' and r.reviewer_id in (new.id, new.coordinator_id) and not app_private.may_review(p, r);
  return null;
end;
$$;
