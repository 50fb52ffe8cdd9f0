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

create function app_public.tasks_lessons(task app_public.tasks) returns setof app_public.lesson
language sql stable security definer set search_path = '' as $$
  select l.ref, l.position, app_hidden.in_caller_language(l.lesson -> 'title'), app_hidden.in_caller_language(l.lesson -> 'body'),
    l.lesson ->> 'url', l.done_at
  from app_public.tasks t, app_private.lessons_of(t) l
  where t.id = task.id and app_private.can_reach(app_hidden.caller(), t.provider_id, t.person_id)
  order by l.position;
$$;
comment on function app_public.tasks_lessons is
$$@applyToType TrainingTask
@behavior +list -connection
Its lessons in order, in the caller's language. None if it is only taught as a class.$$;
grant execute on function app_public.tasks_lessons to hosthome_api;
