-- Whether a slot is meant for a task, whatever the time and however full it is.
create function app_hidden.slot_fits(slot app_public.slots, task app_public.tasks) returns boolean
language sql stable as $$
  select slot.provider_id = task.provider_id
    and task.kind in ('meeting', 'training')
    and coalesce(slot.task_ref = task.ref, task.kind = 'meeting')
    and (slot.person_id is null or slot.person_id = task.person_id)
    -- The guest books a joint meeting for both.
    and not (task.joint and (select p.role from app_public.people p where p.id = task.person_id) = 'host')
    and (slot.role is null or slot.role = (select p.role from app_public.people p where p.id = task.person_id));
$$;

create function app_public.slots_is_free(slot app_public.slots) returns boolean
language sql stable as $$
  select slot.cancelled_at is null and slot.starts_at > now() and slot.places_taken < slot.capacity;
$$;
comment on function app_public.slots_is_free is E'@notNull\nWhether it can be booked: it has room, is yet to start and is not cancelled.';

create function app_public.tasks_free_slots(task app_public.tasks) returns setof app_public.slots
language sql stable as $$
  select * from app_public.slots s
  where s.provider_id = task.provider_id and task.waiting_on is not null
    and app_public.slots_is_free(s) and app_hidden.slot_fits(s, task)
  order by s.starts_at, s.id;
$$;
comment on function app_public.tasks_free_slots is
$$@applyToType MeetingTask
@applyToType TrainingTask
The slots that can be booked for it, soonest first. None unless the task is open.$$;

grant execute on function app_hidden.slot_fits, app_public.slots_is_free, app_public.tasks_free_slots to hosthome_api;
