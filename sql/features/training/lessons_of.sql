-- A training's lessons as its workflow lists them, with what the person has done.
create function app_private.lessons_of(task app_public.tasks)
returns table (ref text, "position" integer, lesson jsonb, done_at timestamptz)
language sql stable as $$
  select l.item ->> 'ref', l.position, l.item, d.done_at
  from app_private.list_items(app_private.task_definition(task) -> 'lessons', '') l
  left join app_private.done_lessons d on d.task_id = task.id and d.ref = l.item ->> 'ref';
$$;

-- Whether there are lessons, and the person has ticked off every one.
create function app_private.has_done_lessons(task_id uuid, lessons jsonb) returns boolean
language sql stable as $$
  select bool_and(d.ref is not null) is true from app_private.json_items(lessons) l
  left join app_private.done_lessons d on d.task_id = has_done_lessons.task_id and d.ref = l.item ->> 'ref';
$$;

create function app_private.has_lessons(task app_public.tasks) returns boolean
language sql stable as $$
  select exists (select from app_private.lessons_of(task));
$$;
