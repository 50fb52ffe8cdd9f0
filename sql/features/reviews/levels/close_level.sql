-- Moves the task on once a decision has settled its level. Declining and sending back settle it at
-- once; otherwise every part must have decided, and one request for changes outweighs approvals.
create function app_private.close_level(review app_public.reviews, task app_public.tasks) returns void
language plpgsql volatile as $$
declare
  v_round app_public.reviews[] := array(select r from app_private.task_reviews(task.id) r where r.round = review.round);
begin
  if review.decision = 'send_back' then
    perform app_private.cancel_reviews(task.id);
    perform app_private.open_level(task, review.level - 1);
  elsif review.decision = 'decline' then
    update app_public.comments set released = true where review_id = review.id;
    perform app_private.transition_enrollment(task.enrollment_id, 'enrollment_declined');
  elsif not exists (select from unnest(v_round) r where r.status = 'pending') then
    update app_public.comments set released = true where review_id in (select r.id from unnest(v_round) r);
    if exists (select from unnest(v_round) r where r.decision = 'request_changes') then
      perform app_private.redraft(task);
      perform app_private.transition_task(task.id, 'changes_requested');
    else
      delete from app_private.veils v where v.task_id = task.id and v.level = review.level;
      perform app_private.open_level(task, review.level + 1);
    end if;
  end if;
end;
$$;
