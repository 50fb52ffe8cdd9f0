-- Standing alerts are left out: they say how matches and messages stand, and one of them waits for this approval.
create function app_private.alerts_against(approval app_public.tasks) returns setof app_public.alerts
language sql stable as $$
  select a.* from app_public.alerts a join app_private.alert_kinds k on k.name = a.kind::text
  where (a.person_id = approval.person_id or (a.counterpart_id = approval.person_id and a.holds_home))
    and a.resolved_at is null and not k.is_standing
    and a.kind not in ('sending_blocked', 'backups_stopped', 'no_backups');
$$;

-- Worries from references or staff's forms that were resolved by someone who may not approve the file.
create function app_private.worries_set_aside(approval app_public.tasks) returns setof app_public.alerts
language sql stable as $$
  select a.* from app_public.alerts a join app_public.tasks t on t.id = a.task_id
  where a.person_id = approval.person_id and a.kind = 'answer' and t.respondent <> 'participant'
    and a.resolver_id in (select v.staff_id from app_private.vetting_acts(approval) v);
$$;

-- The first thing that keeps a staff member from approving, or null.
create function app_private.approval_block(approval app_public.tasks, staff app_public.people)
returns app_public.approval_block
language sql stable as $$
  select case
    when approval.waiting_on is null or exists (
      select from app_public.tasks t
      where t.enrollment_id = approval.enrollment_id and t.position < approval.position and t.status <> 'complete'
    ) then 'not_open'
    when not app_private.is_approver(approval, staff.id) then 'recorded_checks'
    when exists (select from app_private.alerts_against(approval) a where app_private.may_see_alert(staff, a))
      then 'open_alert'
    when exists (select from app_private.alerts_against(approval))
      or exists (select from app_private.worries_set_aside(approval) a where not app_private.may_see_alert(staff, a))
      then 'not_entrusted'
    when exists (
      select from app_public.people p, app_private.fitness(p.id) f join app_public.tasks t on t.id = f.task_id
      where p.id = approval.person_id and p.role = 'host' and t.position < approval.position
    ) then 'unfit'
  end::app_public.approval_block;
$$;

-- Whoever may approve may also send back or decline, whatever else is wrong with the file.
create function app_private.approval_obstacle(
  approval app_public.tasks, staff app_public.people, decision app_public.approval_decision
) returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.staff_step_obstacle(approval),
    app_private.obstacle_if(b = 'not_open', 'TASK_LOCKED', 'This task is not open.'),
    app_private.obstacle_if(b = 'recorded_checks', 'FORBIDDEN',
      'You recorded part of this file, so a colleague who did not must decide on it.'),
    case when decision = 'approve' then coalesce(
      app_private.obstacle_if(b = 'open_alert', 'CONFLICT', 'Resolve the open alerts about this person first.'),
      app_private.obstacle_if(b = 'not_entrusted', 'CONFLICT',
        'This file cannot be approved yet. Ask an admin or the person''s own coordinator to look at it.'),
      app_private.obstacle_if(b = 'unfit', 'CONFLICT',
        'A step of this file has failed, has expired or was waived. Put that right first.'))
    end)
  from app_private.approval_block(approval, staff) b;
$$;

-- Changes with anything that the approver should have seen. Reading the file does not change it.
create function app_private.file_version(approval app_public.tasks) returns text
language sql stable as $$
  select encode(sha256(convert_to(jsonb_build_array(
    approval.id,
    array(select e.id from app_public.events e
      where e.person_id = approval.person_id and not app_hidden.is_access(e.kind) order by 1),
    array(select r.id from app_public.form_responses r
      where r.person_id = approval.person_id and r.status = 'submitted' order by 1),
    array(select (a.id, a.resolved_at is null) from app_public.alerts a
      where approval.person_id in (a.person_id, a.counterpart_id) order by a.id),
    array(select d.person_id from app_private.duplicates_of(approval.person_id) d order by 1),
    (select p.name from app_public.people p where p.id = approval.person_id)
  )::text, 'utf8')), 'hex');
$$;
