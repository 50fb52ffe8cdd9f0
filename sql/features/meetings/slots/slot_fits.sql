-- Whether a slot is meant for a task, whatever the time and however full it is.
create function app_hidden.slot_fits(slot app_public.slots, task app_public.tasks) returns boolean
language sql stable as $$
  select slot.provider_id = task.provider_id
    and task.kind = any (app_hidden.bookable_kinds())
    and coalesce(slot.task_ref = task.ref, task.kind = 'meeting')
    and (slot.person_id is null or slot.person_id = task.person_id)
    -- The guest books a joint meeting for both.
    and not (task.joint and (select p.role from app_public.people p where p.id = task.person_id) = 'host')
    and (slot.role is null or slot.role = (select p.role from app_public.people p where p.id = task.person_id));
$$;

grant execute on function app_hidden.slot_fits to hosthome_api;
