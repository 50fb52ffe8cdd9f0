-- Hands a submitted form to staff or, if the task has no review, completes it.
create function app_private.start_review(task app_public.tasks) returns void
language plpgsql volatile as $$
begin
  if app_private.task_definition(task) #> '{review, 0}' is null then
    perform app_private.transition_task(task.id, 'task_completed');
  else
    perform app_private.notify_staff(p, 'review_needed', task) from app_public.people p where p.id = task.person_id;
  end if;
end;
$$;
