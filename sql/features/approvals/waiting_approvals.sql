create function app_public.waiting_approvals() returns setof app_public.tasks
language sql stable security definer set search_path = '' as $$
  select t.* from app_hidden.caller() c join app_public.tasks t on t.provider_id = c.provider_id
  where t.status in ('start', 'more_information_needed') and t.waiting_on = 'staff' and t.kind = 'approval'
    and app_private.is_staff_for(t.provider_id, t.person_id)
    and (app_private.is_approver(t, c.id) or (c.role = 'admin' and not exists (select from app_private.approvers(t))))
  order by t.updated_at, t.id;
$$;

comment on function app_public.waiting_approvals is
  'The open approvals that the caller may give and, for an admin, those that nobody may. Oldest first. For staff.';
grant execute on function app_public.waiting_approvals to hosthome_api;
