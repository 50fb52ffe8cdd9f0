create function app_public.tasks_approval_block(task app_public.tasks) returns app_public.approval_block
language sql stable security definer set search_path = '' as $$
  select app_private.approval_block(t, app_hidden.caller()) from app_private.approval_for_staff(task.id) t;
$$;

comment on function app_public.tasks_approval_block is
$$@applyToType ApprovalTask
What keeps the caller from approving now, or null if nothing does. For staff.$$;
grant execute on function app_public.tasks_approval_block to hosthome_api;
