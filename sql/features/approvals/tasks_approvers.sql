create function app_public.tasks_approvers(task app_public.tasks) returns setof text
language sql stable security definer set search_path = '' as $$
  select s.name from app_private.approval_for_staff(task.id) t, app_private.approvers(t) s order by 1;
$$;

comment on function app_public.tasks_approvers is
$$@applyToType ApprovalTask
@behavior +list -connection
The names of the staff who may decide, since they recorded none of the file's checks. For staff.$$;
grant execute on function app_public.tasks_approvers to hosthome_api;
