create function app_public.tasks_lines_to_sign(task app_public.tasks) returns jsonb
language sql stable security definer set search_path = '' as $$
  select coalesce((
    select app_private.lines_to_sign(t, app_private.locale_of(app_hidden.caller_id())) from app_public.tasks t
    where t.id = task.id and t.kind in ('form', 'agreement') and app_public.tasks_can_assist(t)), '[]');
$$;

comment on function app_public.tasks_lines_to_sign is
$$@notNull
The signatures that the task's draft or agreement asks of its person, as `[{path, title, description, required}]`.
Empty unless `canAssist`.$$;
grant execute on function app_public.tasks_lines_to_sign to hosthome_api;
