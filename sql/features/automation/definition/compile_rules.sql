create function app_private.compile_rules(workflow app_public.workflows) returns void
language sql volatile as $$
  insert into app_private.action_rules (
    workflow_id, provider_id, position, name, trigger, task_ref, condition, fields, definition)
  select workflow.id, workflow.provider_id, r.position, coalesce(r.item ->> 'ref', r.place), r.item ->> 'on',
    r.item ->> 'task',
    app_private.compile_condition(r.item -> 'if', fields), fields, r.item
  from app_private.list_items(workflow.definition -> 'actions', 'actions') r,
    app_private.condition_fields(workflow.provider_id, workflow.definition, r.item) fields
  union all
  -- A task's `if` is kept as a rule that nothing sets off, so that it is rebuilt and guarded like the others.
  select workflow.id, workflow.provider_id, 1000 + t.position, t.place, 'task_applies', t.task ->> 'ref',
    app_private.compile_condition(t.task -> 'if', fields), fields, jsonb_build_object('if', t.task -> 'if')
  from app_private.workflow_tasks(workflow.definition) t,
    app_private.task_condition_fields(workflow.provider_id, workflow.definition, t.task) fields
  where t.task ? 'if';
$$;

-- The rules that can still run and have an action like this one, such as {"webhook": "crm"}.
create function app_private.rules_using(provider_id uuid, action jsonb) returns setof app_private.action_rules
language sql stable as $$
  select r.* from app_public.workflows w join app_private.action_rules r on r.workflow_id = w.id
  where w.provider_id = rules_using.provider_id and r.definition -> 'do' @> jsonb_build_array(action)
    and (w.status = 'available' or exists (select from app_public.enrollments e where e.workflow_id = w.id));
$$;

create function app_private.require_unused(provider_id uuid, action jsonb) returns void
language plpgsql volatile as $$
declare
  v_names text := (select string_agg(distinct r.name, ', ') from app_private.rules_using(provider_id, action) r);
begin
  if v_names is not null then
    perform app_hidden.fail('CONFLICT', format('Rules of a workflow in use still need it: %s.', v_names));
  end if;
end;
$$;
