create function app_private.action_rule_faults(provider_id uuid, workflow jsonb, rule jsonb, place text)
returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v_kind record;
  v_fields jsonb;
begin
  select * into v_kind from app_private.trigger_kinds k where k.trigger = rule ->> 'on';
  if not found then
    return next (place || '.on', format(
      'The trigger must be one of: %s.', (select string_agg(k.trigger, ', ') from app_private.trigger_kinds k)));
    return;
  end if;
  perform app_private.check_form_limit(
    (select count(*) from app_private.json_items(rule -> 'do')), 20, 'A rule may have at most %s actions.', place);
  v_fields := app_private.condition_fields(provider_id, workflow, rule);

  return query
  select * from app_private.shape_faults(
    rule, place, v_kind.keys || '{"ref": "string", "on": "string!", "if": "any", "do": "array!"}'
    || case when v_kind.has_task then '{"task": "string"}' else '{}' end::jsonb)
  union all
  select place || '.ref', 'A rule''s ref has 1 to 100 letters, digits, hyphens and underscores.'
  where rule ->> 'ref' !~ '^[[:alnum:]_-]{1,100}$'
  union all
  select * from app_private.task_ref_faults(workflow, rule -> 'task', place || '.task', v_kind.task_kind)
  union all
  select f.* from unnest('{after, before}'::text[]) key, app_private.duration_faults(rule -> key, place || '.' || key) f
  union all
  select * from app_private.one_of_faults(
    rule -> 'waitingOn', enum_range(null::app_public.party)::text[], place || '.waitingOn')
  union all
  select place || '.timer', format('No action starts the timer %s.', rule -> 'timer')
  where rule ? 'timer' and not workflow -> 'actions' @> jsonb_build_array(jsonb_build_object('do',
    jsonb_build_array(jsonb_build_object('action', 'start_timer', 'timer', rule -> 'timer'))))
  union all
  select f.path, f.message || case when f.message like 'Unknown ref%'
    then ' Use a fact of this trigger, or a top-level ref, written TASK.REF if several tasks have it.' else '' end
  from app_private.condition_faults(rule -> 'if', v_fields, place || '.if') f
  union all
  select * from app_private.report_only_read_faults(rule -> 'if', v_fields, place || '.if')
  union all
  select place || '.do', 'A rule needs at least one action.' where rule -> 'do' = '[]'
  union all
  select f.* from app_private.list_items(rule -> 'do', place || '.do') a,
    app_private.action_faults(provider_id, workflow, v_kind.trigger, a.item, a.place) f;
end;
$$;

create function app_private.automation_faults(provider_id uuid, workflow jsonb)
returns setof app_public.definition_fault
language plpgsql stable as $$
begin
  perform app_private.check_form_limit(
    (select count(*) from app_private.json_items(workflow -> 'actions')), 100,
    'A workflow may have at most %s rules.', 'actions');
  return query
  with rules as (
    select r.*, row_number() over (partition by r.item -> 'ref' order by r.position) as use
    from app_private.list_items(workflow -> 'actions', 'actions') r
  )
  select r.place || '.ref', format('The ref %s is used twice.', r.item -> 'ref') from rules r
  where r.use > 1 and r.item -> 'ref' is not null
  union all
  select f.* from rules r, app_private.action_rule_faults(provider_id, workflow, r.item, r.place) f;
end;
$$;

-- The rules of available workflows that read a field which a new version of a form marks for reports only.
-- Those of older workflows can no longer be changed, and find it unanswered.
create function app_private.blinded_action_rules(provider_id uuid, form jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select distinct n.path || '.reportOnly', format(
    'The rule %s of the %s workflow reads %s. Change that rule first.', to_jsonb(r.name), w.role, to_jsonb(n.ref))
  from app_private.form_nodes(form) n, app_public.workflows w
  join app_private.action_rules r on r.workflow_id = w.id,
    jsonb_each(r.fields) f, app_private.workflow_tasks(w.definition) t
  where n.node @> '{"reportOnly": true}' and w.provider_id = blinded_action_rules.provider_id and w.status = 'available'
    and f.value ->> 'ref' = n.ref and f.value -> 'task' = t.task -> 'ref' and t.task -> 'form' = form -> 'code';
$$;
