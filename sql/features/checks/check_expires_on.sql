-- The record made last is the one that counts, so a new one also corrects a mistake.
-- Without a member, it is the record of the task's own person.
create function app_private.latest_check(task_id uuid, member_id uuid default null) returns app_public.check_records
language sql stable as $$
  select * from app_public.check_records c
  where c.task_id = latest_check.task_id and c.member_id is not distinct from latest_check.member_id
  order by c.created_at desc limit 1;
$$;

-- The last day on which the check is valid for everyone who has passed it. Null if it has no expiry.
create function app_private.check_expires_on(task_id uuid) returns date
language sql stable as $$
  select least((app_private.latest_check(task_id)).expires_on, (
    select min(c.expires_on)
    from app_public.tasks t, app_private.checked_members(t) m, app_private.latest_check(t.id, m.id) c
    where t.id = check_expires_on.task_id));
$$;

-- The last day on which all checks and forms of the person's latest main enrollment hold; null if none expires.
-- A failed one, which a renewal can be while the task stays complete, holds on no day. Waived checks do not count,
-- except for the other members of the home. A child needs none until the day before they turn 18.
create function app_private.earliest_check_expiry(person_id uuid) returns date
language sql stable as $$
  select min(e.day)
  from app_public.tasks t, lateral (
    select case
      when t.kind = 'form' then app_private.valid_until(t)
      when c.outcome = 'failed' then '-infinity' else c.expires_on end
    from app_private.latest_check(t.id) c where not t.waived
    union all
    select case when c.id is null then m.adult_on - 1 else c.expires_on end
    from app_private.checked_members(t) m, app_private.latest_check(t.id, m.id) c
    where t.status = 'complete') e (day)
  where t.kind in ('check', 'form')
    and t.enrollment_id = app_private.main_enrollment_id(earliest_check_expiry.person_id);
$$;
