create function app_public.tasks_free_slots(task app_public.tasks) returns setof app_public.slots
language sql stable as $$
  select * from app_public.slots s
  where s.provider_id = task.provider_id and task.waiting_on is not null
    and app_public.slots_is_free(s) and app_hidden.slot_fits(s, task) and app_hidden.suits_host(s, task)
  order by s.starts_at, s.id;
$$;

comment on function app_public.tasks_free_slots is
$$The slots that can be booked for it, soonest first. None unless the task is open.$$;
grant execute on function app_public.tasks_free_slots to hosthome_api;
