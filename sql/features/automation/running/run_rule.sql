-- Only the catalogue's messages are sure to hold no answer.
create function app_private.describe_error(state text, message text) returns text
language sql stable as $$
  select coalesce(
    (select e.code || ': ' || message from app_hidden.error_codes e where e.state = describe_error.state),
    format('Internal error %s.', state));
$$;

-- A faulty action is undone by itself, and the others still run.
create function app_private.run_action(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns app_public.action_result
language plpgsql volatile as $$
declare
  v_detail text;
begin
  case action ->> 'action'
    when 'notify' then v_detail := app_private.do_notify(run, action, happened_at);
    when 'assign_coordinator' then v_detail := app_private.do_assign_coordinator(run, action, happened_at);
    when 'waive_task' then v_detail := app_private.do_waive_task(run, action, happened_at);
    when 'set_status' then v_detail := app_private.do_set_status(run, action, happened_at);
    when 'add_note' then v_detail := app_private.do_add_note(run, action, happened_at);
    when 'start_timer' then v_detail := app_private.do_start_timer(run, action, happened_at);
    when 'call_webhook' then v_detail := app_private.do_call_webhook(run, action, happened_at);
    when 'raise_alert' then v_detail := app_private.do_raise_alert(run, action, happened_at);
  end case;
  return (action ->> 'action', true, v_detail);
exception when others then
  return (action ->> 'action', false, app_private.describe_error(sqlstate, sqlerrm));
end;
$$;

create function app_private.run_rule(
  rule app_private.action_rules, entry app_private.pending_triggers, is_cut_off boolean)
returns void
language plpgsql volatile as $$
declare
  v_run app_public.action_runs;
  v_inputs jsonb;
  v_is_outdated boolean;
  v_action jsonb;
begin
  select gen_random_uuid(), e.provider_id, e.person_id, e.id, t.id, rule.name, rule.trigger,
    jsonb_strip_nulls(jsonb_build_object(
      'task', t.ref, 'taskKind', t.kind, 'status', e.status, 'language', p.language,
      'hasCoordinator', p.coordinator_id is not null
    )) || entry.facts,
    entry.depth, true, 'done', '{}', clock_timestamp()
  into v_run
  from app_public.enrollments e
  join app_public.people p on p.id = e.person_id
  left join app_public.tasks t on t.id = entry.task_id
  where e.id = entry.enrollment_id
  for no key update of e;
  if not found then
    return;
  end if;
  v_is_outdated := rule.trigger in ('task_opened', 'inactivity')
    and not exists (select from app_public.tasks t where t.id = entry.task_id and t.waiting_on is not null);

  begin
    select * into v_inputs, v_run.restricted
    from app_private.read_fields(rule.fields, entry.enrollment_id, v_run.facts);
    if v_is_outdated then
      v_run.outcome := 'outdated';
    elsif not app_private.holds(rule.condition, v_inputs, app_private.provider_today(rule.provider_id)) then
      v_run.outcome := 'not_matched';
    elsif is_cut_off then
      v_run.outcome := 'cut_off';
    end if;
  exception when others then
    v_run.outcome := 'failed';
    v_run.results := array[('if', false, app_private.describe_error(sqlstate, sqlerrm))::app_public.action_result];
  end;

  if v_run.outcome = 'done' then
    for v_action in select jsonb_array_elements(rule.definition -> 'do') loop
      v_run.results := v_run.results || app_private.run_action(v_run, v_action, entry.happened_at);
    end loop;
    if exists (select from unnest(v_run.results) r where not r.succeeded) then
      v_run.outcome := 'failed';
    end if;
  end if;
  insert into app_public.action_runs values (v_run.*);
end;
$$;
