-- The kinds for which a slot can be booked.
create function app_hidden.bookable_kinds() returns app_public.task_kind[]
language sql immutable as $$
  select '{meeting, training}'::app_public.task_kind[];
$$;

grant execute on function app_hidden.bookable_kinds to hosthome_api;

-- The kinds that staff can complete with `complete_task`.
create function app_private.staff_completed_kinds() returns app_public.task_kind[]
language sql immutable as $$
  select '{meeting, training, check}'::app_public.task_kind[];
$$;

-- The faults of a kind's own keys in a task's definition.
create function app_private.task_kind_faults(provider_id uuid, task jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.check_faults(task, place)
  union all select * from app_private.approval_faults(task, place)
  union all select * from app_private.lesson_faults(task -> 'lessons', place || '.lessons')
  union all select * from app_private.form_task_faults(provider_id, task, place)
  union all select * from app_private.ask_faults(provider_id, task, place)
  union all select * from app_private.review_faults(provider_id, task, place || '.review');
$$;

-- Whose turn an open task is, where that follows from what there is to do. Null leaves it to the transition.
create function app_private.derived_turn(task app_public.tasks) returns app_public.party
language sql stable as $$
  select case
    when task.kind = any (app_hidden.bookable_kinds()) then app_private.booking_turn(task)
    when task.respondent = 'staff' then 'staff'
    when task.respondent = 'outsider' then 'other_party'
  end;
$$;

-- Whether the person has something to do in a bookable task even when no slot is free.
create function app_private.has_own_work(task app_public.tasks) returns boolean
language sql stable as $$
  select case task.kind when 'training' then app_private.has_lessons(task) else false end;
$$;

-- Whether the person has done all that this definition of their task asks. If so, the task completes by itself.
create function app_private.is_work_done(task_id uuid, kind app_public.task_kind, definition jsonb) returns boolean
language sql stable as $$
  select case
    when kind = 'training' then app_private.has_done_lessons(task_id, definition -> 'lessons')
    when definition ? 'ask' then app_private.has_enough_answers(task_id, definition -> 'ask')
    else false
  end;
$$;

-- Staff are about to complete an open task.
create function app_private.before_staff_completion(task app_public.tasks, reason text) returns void
language sql volatile as $$
  select app_private.add_check_record(task, 'passed') where task.kind = 'check';
  select app_private.hold_due_booking(task, reason) where task.kind = any (app_hidden.bookable_kinds());
$$;
