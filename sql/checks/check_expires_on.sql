create function app_private.provider_today(provider_id uuid) returns date
language sql stable as $$
  select (now() at time zone o.time_zone)::date from app_public.providers o where o.id = provider_id;
$$;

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

-- Whether a check of the person's latest enrollment no longer holds: its last day is over, or it
-- failed, which a renewal can do while the task stays complete. Waived checks do not count.
create function app_private.has_expired_check(person_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_public.tasks t, app_private.latest_check(t.id) c
    where t.kind = 'check' and not t.waived
      and t.enrollment_id = (
        select e.id from app_public.enrollments e where e.person_id = has_expired_check.person_id
        order by e.ended_at is null desc, e.created_at desc limit 1)
      and (c.outcome = 'failed' or c.expires_on < app_private.provider_today(t.provider_id)));
$$;
