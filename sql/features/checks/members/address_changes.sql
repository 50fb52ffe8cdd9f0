create function app_private.latest_address_change(host_id uuid) returns app_public.address_changes
language sql stable as $$
  select * from app_public.address_changes a where a.person_id = host_id order by a.created_at desc limit 1;
$$;

-- Whether a check is of the building, and its person has moved since a time.
create function app_private.has_moved_since(task app_public.tasks, at timestamptz) returns boolean
language sql stable as $$
  select case when (app_private.latest_address_change(task.person_id)).created_at > at
    then app_private.task_definition(task) @> '{"perAddress": true}' is true else false end;
$$;
