-- The record made last is the one that counts, so a new one also corrects a mistake.
create function app_private.latest_check(task_id uuid) returns app_public.check_records
language sql stable as $$
  select * from app_public.check_records c where c.task_id = latest_check.task_id order by c.created_at desc limit 1;
$$;

-- The last day on which the check is valid. Null if it has no expiry.
create function app_private.check_expires_on(task_id uuid) returns date
language sql stable as $$
  select (app_private.latest_check(task_id)).expires_on;
$$;

-- The last day on which all checks and forms of the person's latest main enrollment hold; null if none expires.
-- A failed one, which a renewal can be while the task stays complete, holds on no day. Waived checks do not count.
create function app_private.earliest_check_expiry(person_id uuid) returns date
language sql stable as $$
  select min(case
    when t.kind = 'form' then app_private.valid_until(t)
    when c.outcome = 'failed' then '-infinity' else c.expires_on end)
  from app_public.tasks t, app_private.latest_check(t.id) c
  where t.kind in ('check', 'form') and not t.waived
    and t.enrollment_id = app_private.main_enrollment_id(earliest_check_expiry.person_id);
$$;
