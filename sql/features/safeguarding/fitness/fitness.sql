-- The event of a task's waiver, while no admin has accepted it. Waiving the task again needs a new acceptance.
create function app_private.standing_waiver(task app_public.tasks) returns uuid
language sql stable as $$
  select e.id
  from (
    select e.id from app_public.events e where e.task_id = task.id and e.kind = 'task_waived' and task.waived
    order by e.created_at desc limit 1
  ) e
  where not app_private.has_exception(e.id);
$$;

-- What a check or an application that is due has against the host themselves, or null.
create function app_private.own_unfitness(task app_public.tasks, day date) returns text
language sql stable as $$
  select case
    when task.waived then case
      when app_private.standing_waiver(task) is not null then
        case when task.kind = 'check' then 'waived_check' else 'waived_application' end
      when app_private.has_moved_since(task, task.completed_at) then 'new_address' end
    when task.kind = 'form' or app_private.has_standing_failure(task) then null
    when c.outcome is distinct from 'passed' then 'missing_check'
    when task.status <> 'complete' and not exists (select from app_private.unchecked_adults(task, day))
      then 'missing_check'
    when app_private.has_moved_since(task, c.created_at) then 'new_address'
    when c.expires_on < day then 'expired_check'
  end
  from app_private.latest_check(task.id) c;
$$;

-- Why a host's home may not take a guest on a day, today by default. No row means that it is fit.
create function app_private.fitness(host_id uuid, day date default null) returns setof app_public.unfitness
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_host app_public.people := (select p from app_public.people p where p.id = host_id);
  v_enrollment app_public.enrollments := app_private.main_enrollment(host_id);
  v_match_task app_public.tasks := app_private.main_match_task(host_id);
  v_application text := app_private.match_settings(v_host.provider_id) ->> 'hostForm';
begin
  day := coalesce(day, app_private.provider_today(v_host.provider_id));
  return query
  with vetting as (
    -- A check that the workflow puts after the match task is not due before its turn.
    select t as task, t.status = 'complete' or (t.position > v_match_task.position) is not true as is_due
    from app_public.tasks t
    where t.person_id = host_id and (t.kind = 'check' or t.form_code = coalesce(v_application, t.form_code))
      and (t.enrollment_id = v_enrollment.id
        or exists (select from app_public.matches m where m.id = t.match_id and m.live))
  ), of_tasks (reason, task_id, member_id) as (
    select distinct 'failed_check', c.task_id, c.member_id from app_private.standing_failures(host_id) c
    union all
    select 'expired_check', t.id, null from app_public.tasks t
    where t.enrollment_id = v_enrollment.id and t.kind = 'form' and app_private.valid_until(t) < day
    union all
    select app_private.own_unfitness(v.task, day), (v.task).id, null from vetting v where v.is_due
    union all
    select case when u.has_expired then 'expired_check' else 'missing_check' end, (v.task).id, u.member_id
    from vetting v, app_private.unchecked_adults(v.task, day) u
    where v.is_due and not app_private.has_standing_failure(v.task)
  ), found (reason, task_id, member_id) as (
    select * from of_tasks o where o.reason is not null
    union all
    select s.reason, null, null from (values
      ('declined', v_enrollment.status = 'declined'),
      ('deactivated', v_host.status = 'deactivated'),
      ('safety_pause', exists (select from app_public.homes h where h.person_id = host_id and h.paused_for_safety)),
      ('open_concern', exists (
        select from app_public.alerts a where a.counterpart_id = host_id and a.holds_home and a.resolved_at is null))
    ) s (reason, applies)
    where s.applies
  )
  select f.reason::app_public.unfit_reason, f.task_id, f.member_id from found f
  union all
  select 'not_approved', null, null
  where not app_private.is_approved(host_id)
    and not exists (select from found f where f.reason in ('declined', 'deactivated', 'failed_check', 'missing_check'))
  order by 1, 2, 3 nulls first;
end;
$$;

-- Keeps today's reasons with the host's profile, for offering. The row is locked before anything is read,
-- so that of two transactions the later sees what both did.
create function app_private.refresh_fitness(provider_id uuid, host_id uuid) returns void
language sql volatile as $$
  select from app_private.match_profiles p
  where p.provider_id = refresh_fitness.provider_id and p.person_id = host_id for no key update;

  update app_private.match_profiles p
  set unfit_reasons = array(select distinct f.reason from app_private.fitness(host_id) f order by 1)
  where p.provider_id = refresh_fitness.provider_id and p.person_id = host_id;
$$;
