create function app_public.complete_lesson(task_id uuid, ref text) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks := app_private.lock_respondent_task(task_id, v_caller, '{training}');
  v_lesson record;
begin
  select * into v_lesson from app_private.lessons_of(v_task) l where l.ref = ref;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such lesson.');
  elsif v_lesson.done_at is null then
    perform app_private.require_clear(app_private.closed_obstacle(v_task));
    if exists (
      select from app_private.lessons_of(v_task) l where l.position < v_lesson.position and l.done_at is null
    ) then
      perform app_hidden.fail('INVALID_TRANSITION', 'Lessons are done in order. Finish the earlier ones first.');
    end if;
    insert into app_private.done_lessons (task_id, provider_id, ref) values (task_id, v_task.provider_id, ref);
    v_task := app_private.transition_task(task_id, 'lesson_done', details => jsonb_build_object('lesson', ref));
  end if;

  if v_task.waiting_on is not null
    and app_private.has_done_lessons(task_id, app_private.task_definition(v_task) -> 'lessons')
  then
    return app_private.transition_task(task_id, 'task_completed');
  end if;
  return v_task;
end;
$$;

comment on function app_public.complete_lesson is
$$@resultFieldName task
@param ref The first of the task's `lessons` that is not done.
Ticks off a lesson of an open training. The last one completes the task. For its person, or staff who `canAssist`.$$;
grant execute on function app_public.complete_lesson to hosthome_api;
