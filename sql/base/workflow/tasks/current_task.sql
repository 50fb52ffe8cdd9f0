create function app_public.current_task() returns app_public.tasks
language sql stable as $$
  select * from (
    select distinct on (enrollment_id) * from app_public.tasks
    where person_id = (select app_hidden.caller_id()) and waiting_on is not null
    order by enrollment_id, waiting_on = 'participant' desc, position
  ) t
  order by waiting_on = 'participant' desc, updated_at, id limit 1;
$$;

comment on function app_public.current_task is
$$The caller's open task: the first one not complete or, in an any-order group, the first that waits for them. Null
unless they have an active enrollment. Of several enrollments, as a host with two matches has, it is from the one that
has waited longest for them.$$;
grant execute on function app_public.current_task to hosthome_api;
