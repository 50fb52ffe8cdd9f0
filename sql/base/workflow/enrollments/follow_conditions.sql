-- A task that does not apply is no part of its enrollment, so nothing that reads tasks has to leave it out.
create function app_private.task_applies(task app_public.tasks) returns boolean
language sql stable as $$
  select exists (
    select from app_public.enrollments e
    where e.id = task.enrollment_id and (task.ref = any (app_private.skipped_tasks(e))) is not true);
$$;

-- Takes out the tasks that no longer apply, and puts back those that were complete and apply again.
create function app_private.follow_conditions(enrollment app_public.enrollments, plan jsonb, match_id uuid)
returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_skipped text[] := coalesce(app_private.skipped_tasks(enrollment), '{}');
begin
  delete from app_public.tasks t
  where t.enrollment_id = enrollment.id and t.ref = any (v_skipped) and t.opened_at is null;
  perform app_private.retire_task(t, '{"applies": false}') from app_public.tasks t
  where t.enrollment_id = enrollment.id and t.ref = any (v_skipped);

  -- Each gets its true position when the enrollment is laid out. Until then it is beyond any workflow's.
  update app_public.tasks t set enrollment_id = enrollment.id, position = 1000 + back.position
  from (
    select distinct on (o.ref) o.id, o.status, o.match_id, n.position
    from app_private.workflow_tasks(plan) n
    join app_public.tasks o on o.person_id = enrollment.person_id and o.ref = n.task ->> 'ref'
      and o.kind::text = n.task ->> 'kind' and o.form_code is not distinct from n.task ->> 'form'
    join app_public.events v on v.task_id = o.id and v.enrollment_id = enrollment.id and v.kind = 'task_retired'
    where v.details @> '{"applies": false}' and o.ref <> all (v_skipped)
      and not exists (select from app_public.tasks k where k.enrollment_id = enrollment.id and k.ref = o.ref)
    order by o.ref, v.created_at desc
  ) back
  where t.id = back.id and back.status = 'complete' and (back.match_id is null or back.match_id = match_id);
end;
$$;

-- Under the enrollment's lock: lays it out again if its tasks are not those that apply now.
create function app_private.judge_conditions(enrollment app_public.enrollments) returns void
language plpgsql volatile as $$
declare
  v_skipped text[];
  v_due text[];
  v_had text[];
begin
  if enrollment.purpose in ('main', 'match') and enrollment.status not in ('declined', 'withdrawn') then
    v_skipped := app_private.skipped_tasks(enrollment);
  end if;
  if v_skipped is null then
    return;
  end if;
  v_had := array(select t.ref from app_public.tasks t where t.enrollment_id = enrollment.id);
  v_due := array(
    select t.task ->> 'ref' from app_private.workflow_tasks(app_private.enrollment_plan(enrollment)) t
    where t.task ->> 'ref' <> all (v_skipped));
  if not (v_had @> v_due and v_due @> v_had) then
    perform app_private.lay_out_again(enrollment);
    perform app_private.record_event(
      'enrollment_tasks_changed', enrollment.provider_id, enrollment.person_id, enrollment.id,
      details => jsonb_build_object(
        'added', array(select r from unnest(v_due) r where r <> all (v_had)),
        'removed', array(select r from unnest(v_had) r where r <> all (v_due))));
  end if;
end;
$$;
