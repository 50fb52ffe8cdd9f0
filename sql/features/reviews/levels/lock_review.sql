create function app_private.task_reviews(task_id uuid) returns setof app_public.reviews
language sql stable as $$
  select r.* from app_public.reviews r join app_hidden.review_subjects s on s.review_id = r.id
  where s.task_id = task_reviews.task_id;
$$;

create function app_private.subject_of(review_id uuid) returns app_hidden.review_subjects
language plpgsql stable as $$
begin
  return (select s from app_hidden.review_subjects s where s.review_id = subject_of.review_id);
end;
$$;

-- The policy on reviews, for the owner's functions.
create function app_private.may_see_review(caller app_public.people, review app_public.reviews, person_id uuid)
returns boolean
language sql stable as $$
  select app_hidden.is_staff(caller.role) and review.provider_id = caller.provider_id
    and (review.blind or not app_private.is_veiled(caller, person_id));
$$;

-- The subject of a review that the staff member may see.
create function app_private.find_review_subject(staff app_public.people, review_id uuid)
returns app_hidden.review_subjects
language plpgsql stable as $$
declare
  v_subject app_hidden.review_subjects := app_private.subject_of(review_id);
begin
  if not exists (
    select from app_public.reviews r
    where r.id = review_id and app_private.may_see_review(staff, r, v_subject.person_id)
  ) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such review.');
  end if;
  return v_subject;
end;
$$;

-- Reads a review under the lock of its enrollment.
create function app_private.lock_review(
  staff app_public.people, review_id uuid, out review app_public.reviews, out task app_public.tasks
)
language plpgsql volatile as $$
declare
  v_subject app_hidden.review_subjects := app_private.find_review_subject(staff, review_id);
begin
  -- Given no caller, lock_task leaves this out. It cannot be given one, as a blind reviewer may not reach the task.
  perform app_private.before_enrollment_lock(v_subject.provider_id, v_subject.person_id);
  task := app_private.lock_task(v_subject.task_id);
  select * into review from app_public.reviews r where r.id = review_id;
end;
$$;

create function app_private.not_pending_obstacle(review app_public.reviews) returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(review.status is distinct from 'pending',
    'INVALID_TRANSITION', 'This response is no longer waiting for that review.');
$$;
