-- Whose turn it is when a task opens afresh.
create function app_private.first_turn(task app_public.tasks) returns app_public.party
language sql stable as $$
  select k.first_turn from app_private.task_kinds k where k.kind = task.kind;
$$;
