create function app_private.do_set_status(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language sql volatile as $$
  select format('The enrollment is %s.', e.status)
  from app_private.transition_enrollment(
    run.enrollment_id, 'enrollment_' || replace(action ->> 'status', 'active', 'resumed'),
    app_private.run_reason(run, action)) e;
$$;
