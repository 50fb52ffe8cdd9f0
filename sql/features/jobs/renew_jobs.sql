-- The queue keeps a job locked for four hours and offers no way to renew a lock, so these two
-- functions treat `locked_at` in its table as a lease. No job of ours uses a named queue.
-- test/structure/internals.test.ts checks that the table still works this way.
create function app_private.renew_jobs(job_ids bigint[]) returns void
language sql volatile as $$
  update graphile_worker._private_jobs set locked_at = now() where id = any (job_ids) and locked_at is not null;
$$;

-- Only the named tasks: another program on the same queue renews nothing.
create function app_private.release_abandoned_jobs(task_names text[], lease interval) returns bigint
language sql volatile as $$
  with released as (
    update graphile_worker._private_jobs j set locked_at = null, locked_by = null
    from graphile_worker._private_tasks t
    where t.id = j.task_id and t.identifier = any (task_names) and j.locked_at < now() - lease
    returning 1)
  select count(*) from released;
$$;
