create function app_private.check_decision(
  decision app_public.review_decision, comment text, changes app_public.change_request[]
) returns void
language plpgsql volatile as $$
declare
  v_has_changes boolean := coalesce(cardinality(changes), 0) > 0;
begin
  if decision is null then
    perform app_hidden.fail('INVALID_INPUT', 'The decision is missing.');
  elsif decision <> 'request_changes' and v_has_changes then
    perform app_hidden.fail('INVALID_INPUT', 'Changes go only with the decision REQUEST_CHANGES.');
  elsif decision = 'request_changes' and not v_has_changes and app_private.clean_text(comment, 'comment') is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say what should change: give a comment, or changes by question.');
  end if;
end;
$$;

create function app_private.apply_decision(task app_public.tasks, decision app_public.review_decision)
returns app_public.tasks
language plpgsql volatile as $$
begin
  case decision
    when 'approve' then
      return app_private.transition_task(task.id, 'task_completed');
    when 'request_changes' then
      perform app_private.redraft(task);
      return app_private.transition_task(task.id, 'changes_requested');
    when 'decline' then
      perform app_private.transition_enrollment(task.enrollment_id, 'enrollment_declined');
      return app_private.lock_task(task.id);
  end case;
end;
$$;
