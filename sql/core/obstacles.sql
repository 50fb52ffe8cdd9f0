-- An action's preconditions are one function that gives the first obstacle, or null. The mutation raises it, and the
-- lists of actions keep those that have none. See "Preconditions" in sql/README.md.
create function app_private.obstacle_if(applies boolean, code text, message text, details jsonb default null)
returns app_private.obstacle
language sql immutable as $$
  select case when applies then (code, message, details)::app_private.obstacle end;
$$;

-- There is nothing to do, as in a retry. The action is not offered, but asking for it is no error.
create function app_private.done_if(applies boolean) returns app_private.obstacle
language sql immutable as $$
  select app_private.obstacle_if(applies, 'DONE', null);
$$;

-- Raises the obstacle if it is an error. Otherwise says whether there is anything to do.
create function app_private.require_clear(obstacle app_private.obstacle) returns boolean
language plpgsql volatile as $$
begin
  if obstacle.code <> 'DONE' then
    perform app_hidden.fail(obstacle.code, obstacle.message, obstacle.details);
  end if;
  return obstacle.code is null;
end;
$$;
