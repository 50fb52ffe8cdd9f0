-- No rule runs for someone who is being erased.
create function app_private.forget_actions(person_id uuid) returns void
language sql volatile as $$
  delete from app_private.timers t using app_public.enrollments e
  where e.id = t.enrollment_id and e.person_id = forget_actions.person_id;
  delete from app_private.pending_triggers t using app_public.enrollments e
  where e.id = t.enrollment_id and e.person_id = forget_actions.person_id;
$$;
