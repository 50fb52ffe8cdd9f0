create function app_public.tasks_adults(task app_public.tasks) returns setof app_public.household_members
language sql stable security definer set search_path = '' as $$
  select m.* from app_public.tasks t, app_private.checked_members(t) m
  where t.id = app_private.original_task_id(task.id)
    and app_private.can_reach(app_hidden.caller(), t.provider_id, t.person_id) and app_private.is_adult(m)
  order by m.created_at;
$$;

comment on function app_public.tasks_adults is
$$@applyToType CheckTask
@behavior +list -connection
The other adults of the home who each need this check. Empty unless the task has `each`.$$;
grant execute on function app_public.tasks_adults to hosthome_api;
