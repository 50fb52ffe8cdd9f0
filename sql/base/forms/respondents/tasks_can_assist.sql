create function app_public.tasks_can_assist(task app_public.tasks) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.tasks t, app_hidden.caller() c
    where t.id = task.id and t.waiting_on is not null and app_hidden.is_staff(c.role)
      and (t.kind <> 'form' or t.waiting_on = 'participant') and app_private.respondent_obstacle(t, c) is null);
$$;

comment on function app_public.tasks_can_assist is
$$@notNull
Whether the caller is staff who may do this open task with its person: they are the person's coordinator or an admin,
and the person has no sign-in or has allowed it.$$;
grant execute on function app_public.tasks_can_assist to hosthome_api;
