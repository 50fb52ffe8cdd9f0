-- The last day on which a complete check or form holds, counting its renewals. Null if it has no such day.
-- A form counts from its submission, so that a slow review does not lengthen a consent.
create function app_private.valid_until(task app_public.tasks) returns date
language sql stable as $$
  select case
    when task.status <> 'complete' or task.waived then null
    when task.kind = 'check' then app_private.check_expires_on(task.id)
    when task.kind = 'form' then (
      select (max(least(
        t.completed_at, (select max(r.submitted_at) from app_public.form_responses r where r.task_id = t.id)
      ) at time zone o.time_zone)
        + (app_private.task_definition(task) ->> 'validMonths')::integer * interval '1 month')::date
      from app_public.tasks t join app_public.providers o on o.id = t.provider_id
      where (t.id = task.id or t.renews_id = task.id) and t.status = 'complete' and not t.waived)
  end;
$$;

-- The task that keeps a check's records: the one renewed, for a renewal.
create function app_private.original_task_id(task_id uuid) returns uuid
language sql stable as $$
  select coalesce((select t.renews_id from app_public.tasks t where t.id = task_id), task_id);
$$;
