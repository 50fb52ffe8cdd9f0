create function app_private.check_dry_run(workflow jsonb, trigger text, task text, answers jsonb, facts jsonb)
returns void
language plpgsql volatile as $$
declare
  v_faults text;
begin
  select string_agg(f.path || ': ' || f.message, ' ') into v_faults from (
    select * from app_private.one_of_faults(
      to_jsonb(trigger), array(select k.trigger from app_private.trigger_kinds k), 'trigger')
    union all
    select * from app_private.task_ref_faults(workflow, to_jsonb(task), 'task')
    union all
    select f.* from jsonb_object_keys(answers) ref,
      app_private.task_ref_faults(workflow, to_jsonb(ref), 'answers (by task ref)', 'form') f
    union all
    select f.* from jsonb_object_keys(facts) name,
      app_private.one_of_faults(to_jsonb(name), array(select k.name from app_private.fact_kinds k), 'facts') f
    union all
    select 'facts.' || k.name, m.message
    from app_private.fact_kinds k,
      app_private.operand_fault(facts -> k.name, 'eq', app_private.comparison_kind(k.field), k.field) m (message)
    where facts ? k.name and m.message is not null
  ) f;
  if v_faults is not null then
    perform app_hidden.fail('INVALID_INPUT', v_faults);
  end if;
end;
$$;

create function app_private.dry_run(
  provider_id uuid, workflow_id uuid, definition jsonb, trigger text, task text, answers jsonb, facts jsonb
) returns app_public.tested_step[]
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_workflow app_public.workflows;
  v_person app_public.people;
  v_enrollment app_public.enrollments;
  v_steps app_public.tested_step[];
begin
  if num_nonnulls(workflow_id, definition) <> 1 then
    perform app_hidden.fail('INVALID_INPUT', 'Give either a workflow''s id or a definition.');
  elsif workflow_id is null then
    perform app_private.refuse_faults(app_private.provider_workflow_faults(provider_id, definition));
  else
    select w.definition into definition from app_public.workflows w
    where w.id = workflow_id and w.provider_id = provider_id;
    if not found then
      perform app_hidden.fail('NOT_FOUND', 'There is no such workflow.');
    end if;
  end if;
  answers := app_private.required_object(answers, 'answers');
  facts := app_private.required_object(facts, 'facts');
  perform app_private.check_dry_run(definition, trigger, task, answers, facts);

  -- The error undoes the block, its locks and the tokens it took included; variables keep their values.
  begin
    v_workflow := app_private.make_sandbox(provider_id, definition, workflow_id);
    v_person := app_private.add_made_up_person(
      v_workflow.provider_id, v_workflow.role::text, v_workflow.role, language => facts ->> 'language');
    update app_public.people p set coordinator_id = app_private.least_loaded_coordinator(p.provider_id)
    where p.id = v_person.id and not facts @> '{"hasCoordinator": false}';
    perform app_private.act_as(v_person.id);
    v_enrollment := app_private.enroll(v_person);
    facts := facts - 'language' - 'hasCoordinator';
    v_steps := case when trigger is null
      then app_private.play_life_cycle(v_enrollment, task, answers, facts)
      else app_private.play_trigger(v_enrollment, trigger, task, answers, facts) end;
    raise sqlstate 'HHDRY';
  exception when sqlstate 'HHDRY' then
    return v_steps;
  end;
end;
$$;

create function app_public.test_trigger(
  workflow_id uuid default null, definition jsonb default null, trigger text default null, task text default null,
  answers jsonb default null, facts jsonb default null
) returns app_public.tested_step[]
language sql volatile security definer set search_path = '' as $$
  select app_private.dry_run(
    (app_private.require_admin()).provider_id, workflow_id, definition, trigger, task, answers, facts);
$$;

comment on function app_public.test_trigger is
  E'@resultFieldName steps\n'
  '@param workflow_id A published workflow. Give this or `definition`.\n'
  '@param definition A workflow that need not be published.\n'
  '@param trigger One trigger to set off, such as `inactivity`. Without it, the whole life cycle is played.\n'
  '@param task The ref of the trigger''s task, or of the life cycle''s last.\n'
  '@param answers Made-up answers by task ref, then by field ref. None is required.\n'
  '@param facts Facts to override, such as `{"decision": "decline", "language": "es"}`.\n'
  'Runs a workflow''s rules on made-up people, reports each condition, action and message, and leaves nothing behind. '
  'For admins.';
grant execute on function app_public.test_trigger to hosthome_api;
