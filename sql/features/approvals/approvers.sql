-- Who had a hand in the evidence that an approval rests on. Work that was later redone still counts, and so does a
-- renewal. An earlier application's does not.
create function app_private.vetting_acts(approval app_public.tasks)
returns table (staff_id uuid, act app_public.vetting_act, task_id uuid)
language sql stable as $$
  select distinct s.id, a.act::app_public.vetting_act, t.id
  from app_public.tasks t
  left join app_public.enrollments n on n.id = t.enrollment_id
  cross join lateral (
    select c.recorder_id, 'recorded_check' from app_public.check_records c where c.task_id = t.id
    union all
    select e.actor_id, 'waived' from app_public.events e where e.task_id = t.id and e.kind = 'task_waived'
    union all
    select e.actor_id, 'filled_in' from app_public.events e
    where e.task_id = t.id and (e.kind in ('form_submitted', 'request_answered')
      or (e.kind = 'task_started' and t.respondent = 'staff'))
    union all
    select y.typist_id, 'filled_in'
    from app_public.form_responses r join app_hidden.response_typists y on y.response_id = r.id where r.task_id = t.id
  ) a (staff_id, act)
  join app_public.people s on s.id = a.staff_id and app_hidden.is_staff(s.role)
  where t.person_id = approval.person_id and t.kind in ('check', 'form') and t.match_id is null
    and (n.id = approval.enrollment_id or n.purpose is distinct from 'main')
    -- Interview notes are no check.
    and (t.respondent <> 'staff' or a.act = 'waived' or exists (
      select from app_public.tasks c
      where c.enrollment_id = approval.enrollment_id and app_private.task_definition(c) ->> 'evidence' = t.ref));
$$;

create function app_private.active_staff(provider_id uuid) returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.provider_id = active_staff.provider_id and p.role in ('admin', 'coordinator') and p.status = 'active';
$$;

-- The staff who may decide on an approval.
create function app_private.approvers(approval app_public.tasks) returns setof app_public.people
language sql stable as $$
  select s.* from app_private.active_staff(approval.provider_id) s, app_public.providers o
  where o.id = approval.provider_id and not app_private.is_veiled(s, approval.person_id)
    and (s.id not in (select a.staff_id from app_private.vetting_acts(approval) a)
      or (not o.requires_second_approver and (select count(*) from app_private.active_staff(o.id)) = 1));
$$;

create function app_private.is_approver(approval app_public.tasks, staff_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_private.approvers(approval) s where s.id = staff_id);
$$;

-- The approval task with this id as it is stored, if the caller is staff who may see it.
create function app_private.approval_for_staff(task_id uuid) returns setof app_public.tasks
language sql stable as $$
  select * from app_public.tasks t
  where t.id = task_id and t.kind = 'approval' and app_private.is_staff_for(t.provider_id, t.person_id);
$$;
