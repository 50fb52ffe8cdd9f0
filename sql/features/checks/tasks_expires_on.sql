create function app_public.tasks_expires_on(task app_public.tasks) returns date
language sql stable security definer set search_path = '' as $$
  select app_private.check_expires_on(t.id) from app_public.tasks t
  where t.id = coalesce(task.renews_id, task.id) and not t.waived
    and app_private.can_reach(app_hidden.caller(), t.provider_id, t.person_id);
$$;

comment on function app_public.tasks_expires_on is
$$@applyToType CheckTask
The last day on which the check is valid, if it has one.$$;
grant execute on function app_public.tasks_expires_on to hosthome_api;
