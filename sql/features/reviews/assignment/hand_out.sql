-- Tells a staff member of a review. At a blind level the message names the alias, and nothing ties it to the task.
create function app_private.notify_of_review(
  staff_id uuid, review app_public.reviews, task app_public.tasks, topic text
) returns void
language plpgsql volatile as $$
begin
  perform app_private.notify(
    staff_id, topic, '/reviews/' || review.id,
    jsonb_build_object('task', task.texts -> 'title', 'person',
      case when review.blind then review.alias else (
        select app_private.listed_name(p) from app_public.people p where p.id = task.person_id) end),
    case when not review.blind then task.id end);
end;
$$;

create function app_private.set_reviewer(
  review app_public.reviews, task app_public.tasks, reviewer_id uuid, automatic boolean default false
) returns app_public.reviews
language plpgsql volatile as $$
begin
  update app_public.reviews r set reviewer_id = set_reviewer.reviewer_id where r.id = review.id returning * into review;
  perform app_private.record_event(
    case when reviewer_id is null then 'review_unassigned' else 'review_assigned' end,
    task.provider_id, task.person_id, task.enrollment_id, task.id, automatic => automatic,
    details => jsonb_build_object('reviewId', review.id, 'level', review.level, 'reviewerId', reviewer_id));
  return review;
end;
$$;

-- Tells those who can take an unassigned review or, if nobody can, those who can assign it.
create function app_private.announce_unassigned(review app_public.reviews, task app_public.tasks) returns void
language plpgsql volatile as $$
declare
  v_responsible uuid[] := array(
    select app_private.responsible_staff(p) from app_public.people p where p.id = task.person_id);
  v_takers uuid[];
begin
  if review.self_assign then
    -- Where anyone may review, it is the person's own coordinator's job, and nobody else is troubled.
    select array_agg(p.id) into v_takers from app_public.people p
    where p.id = any (v_responsible) and review.named_reviewers is null and app_private.may_review(p, review);
    v_takers := coalesce(v_takers, (select array_agg(p.id) from app_private.eligible_reviewers(review) p));
  end if;
  perform app_private.notify_of_review(s.id, review, task,
    case when v_takers is null then 'reviewer_needed' else 'review_needed' end)
  from unnest(coalesce(v_takers, v_responsible)) s (id);
end;
$$;

-- A new review goes to whoever last had that part, or to its only named reviewer.
create function app_private.hand_out(review app_public.reviews, task app_public.tasks) returns void
language plpgsql volatile as $$
declare
  v_reviewer_id uuid;
begin
  if review.round > 1 or cardinality(review.named_reviewers) = 1 then
    select p.id into v_reviewer_id from app_private.eligible_reviewers(review) p
    where review.named_reviewers = array[p.email] or p.id = (
      select r.reviewer_id from app_private.task_reviews(task.id) r
      where r.level = review.level and r.part = review.part and r.round < review.round order by r.round desc limit 1);
  end if;
  if v_reviewer_id is null then
    perform app_private.announce_unassigned(review, task);
  else
    perform app_private.notify_of_review(
      v_reviewer_id, app_private.set_reviewer(review, task, v_reviewer_id, automatic => true), task, 'review_needed');
  end if;
end;
$$;
