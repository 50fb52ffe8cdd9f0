create function app_public.tasks_file_version(task app_public.tasks) returns text
language sql stable security definer set search_path = '' as $$
  select app_private.file_version(t) from app_private.approval_for_staff(task.id) t;
$$;

comment on function app_public.tasks_file_version is
$$@applyToType ApprovalTask
Changes whenever the file does. `decideApproval` takes it. For staff.$$;
grant execute on function app_public.tasks_file_version to hosthome_api;
