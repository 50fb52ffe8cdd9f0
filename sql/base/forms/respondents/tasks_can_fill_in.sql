create function app_public.tasks_can_fill_in(task app_public.tasks) returns boolean
language sql stable security definer set search_path = '' as $$
  select exists (
    select from app_public.tasks t, app_hidden.caller() c
    where t.id = task.id and t.respondent = 'staff' and t.waiting_on is not null
      and (app_private.top_response(t.id)).status is distinct from 'submitted'
      and app_private.respondent_obstacle(t, c) is null);
$$;

comment on function app_public.tasks_can_fill_in is
$$@applyToType FormTask
@notNull
Whether this is a form that staff fill in, and the caller can save and submit it now.$$;
grant execute on function app_public.tasks_can_fill_in to hosthome_api;
