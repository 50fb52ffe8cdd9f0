-- For the history, which all staff read: a restricted rule's name could give its answer away.
create function app_private.run_reason(run app_public.action_runs, action jsonb) returns text
language sql stable as $$
  select coalesce(
    app_private.clean_text(action ->> 'reason', 'reason'),
    case when run.restricted then 'By a rule.' else format('By the rule %s.', run.rule) end);
$$;
