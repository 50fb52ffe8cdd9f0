create function app_private.report_rule(run app_public.action_runs) returns app_public.tested_rule
language sql stable as $$
  select run.rule, run.trigger, run.facts, r.definition -> 'if',
    array(
      select (
        p.part,
        case when p.part ? 'op' then app_private.work_out(
          app_private.compile_formula(p.part, r.fields) -> 1, v.inputs, null, d.today) end,
        app_private.holds(app_private.compile_condition(p.part, r.fields), v.inputs, d.today)
      )::app_public.tested_comparison
      from app_private.condition_parts(r.definition -> 'if', '') p, app_private.provider_today(r.provider_id) d (today)
      where p.rows_of is null and jsonb_typeof(p.part) = 'object' and p.part ?| '{op, anyRow, everyRow}'),
    run.outcome, run.results
  from app_public.enrollments e
  join app_private.action_rules r on r.workflow_id = e.workflow_id and r.name = run.rule
  cross join app_private.read_fields(r.fields, e.id, run.facts) v
  where e.id = run.enrollment_id;
$$;

create function app_private.report_messages(provider_id uuid) returns app_public.tested_message[]
language sql stable as $$
  select array(
    select (p.name, m.channel, m.topic, m.subject, m.body)::app_public.tested_message
    from (
      select n.person_id, 'app' as channel, n.topic, n.subject, n.body, n.created_at
      from app_public.notifications n where n.provider_id = report_messages.provider_id
      union all
      select d.person_id, d.channel::text, d.topic, case when d.channel = 'mail' then o.subject end,
        o.body, d.created_at
      from app_public.deliveries d join app_private.outbox o on o.delivery_id = d.id
      where d.provider_id = report_messages.provider_id
    ) m
    join app_public.people p on p.id = m.person_id
    order by m.created_at);
$$;

-- Forgets what has been reported, or has only served to set the scene.
create function app_private.clear_sandbox(sandbox_id uuid) returns void
language sql volatile as $$
  delete from app_private.pending_triggers where xact = pg_current_xact_id() and provider_id = sandbox_id;
  delete from app_public.action_runs where provider_id = sandbox_id;
  delete from app_public.notifications where provider_id = sandbox_id;
  delete from app_public.deliveries where provider_id = sandbox_id;
$$;

-- Runs the actions that a step has set off, as its commit would, and tells what happened.
create function app_private.report_step(enrollment app_public.enrollments, step text, task_ref text, facts jsonb)
returns app_public.tested_step
language plpgsql volatile as $$
declare
  v_step app_public.tested_step;
begin
  update app_private.pending_triggers p set facts = p.facts || report_step.facts
  where p.xact = pg_current_xact_id() and p.provider_id = enrollment.provider_id;
  perform app_private.run_actions(enrollment.provider_id);
  v_step := (
    step, task_ref,
    array(select app_private.report_rule(r) from app_public.action_runs r
      where r.enrollment_id = enrollment.id order by r.created_at),
    app_private.report_messages(enrollment.provider_id),
    array(
      select format('%s, due in %s', t.name, t.due_at - now()) from app_private.timers t
      where t.enrollment_id = enrollment.id order by t.due_at, t.name));
  perform app_private.clear_sandbox(enrollment.provider_id);
  return v_step;
end;
$$;
