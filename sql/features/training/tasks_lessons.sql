create function app_public.tasks_lessons(task app_public.tasks) returns setof app_public.lesson
language sql stable security definer set search_path = '' as $$
  select l.ref, l.position, app_hidden.in_caller_language(l.lesson -> 'title'),
    app_hidden.in_caller_language(l.lesson -> 'body'),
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
