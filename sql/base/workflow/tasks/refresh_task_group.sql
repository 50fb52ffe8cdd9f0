create function app_private.refresh_task_group(task_group_id uuid) returns void
language plpgsql volatile as $$
begin
  update app_public.task_groups g set status = derived.status
  from (
    select case
      when bool_and(t.status = 'complete') then 'complete'
      when not bool_or(t.waiting_on is not null) then 'locked'
      when bool_or(t.status = 'more_information_needed') then 'more_information_needed'
      when bool_or(t.status in ('in_progress', 'complete')) then 'in_progress'
      else 'start'
    end::app_public.task_status as status
    from app_public.tasks t where t.task_group_id = refresh_task_group.task_group_id
  ) derived
  where g.id = task_group_id and g.status <> derived.status;
end;
$$;
