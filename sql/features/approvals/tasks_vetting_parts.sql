create function app_public.tasks_vetting_parts(task app_public.tasks) returns setof app_public.vetting_part
language sql stable security definer set search_path = '' as $$
  select s.name, a.act, app_hidden.in_caller_language(k.texts -> 'title')
  from app_private.approval_for_staff(task.id) t, app_private.vetting_acts(t) a
  join app_public.people s on s.id = a.staff_id join app_public.tasks k on k.id = a.task_id
  order by k.position, s.name, a.act;
$$;

comment on function app_public.tasks_vetting_parts is
$$@applyToType ApprovalTask
@behavior +list -connection
Who recorded what in the file. None of them may approve it. For staff.$$;
grant execute on function app_public.tasks_vetting_parts to hosthome_api;
