-- The faults that later domains find in a workflow as a whole.
create function app_private.further_workflow_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.matching_task_faults(definition)
  union all select * from app_private.task_condition_faults(provider_id, definition)
  union all select * from app_private.renewal_faults(definition)
  union all select * from app_private.household_faults(provider_id, definition)
  union all select * from app_private.evidence_faults(definition)
  union all select * from app_private.consent_faults(provider_id, definition)
  union all select * from app_private.automation_faults(provider_id, definition);
$$;

create function app_private.on_workflow_published(workflow app_public.workflows) returns void
language sql volatile as $$
  select app_private.compile_rules(workflow);
$$;

-- The faults of the keys that later domains add to a form. It may be any JSON.
create function app_private.further_form_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.form_alert_faults(definition)
  union all select * from app_private.screen_out_faults(definition);
$$;

-- What a sound form would break among the provider's other definitions if it were published.
create function app_private.form_change_faults(provider_id uuid, definition jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.blinded_action_rules(provider_id, definition)
  union all select * from app_private.broken_asks(provider_id, definition)
  union all select * from app_private.broken_match_rules(provider_id, definition)
  union all select * from app_private.broken_household_rules(provider_id, definition)
  union all select * from app_private.incident_form_faults(definition)
    where app_private.is_incident_form(provider_id, definition ->> 'code')
  union all select * from app_private.front_door_faults(provider_id, definition);
$$;

-- A form has been compiled: on publication, and again whenever sql/ is applied.
create function app_private.on_form_compiled(form app_public.forms) returns void
language sql volatile as $$
  select app_private.compile_form_alerts(form);
$$;

create function app_private.on_form_published(form app_public.forms) returns void
language sql volatile as $$
  select app_private.create_reporting_views(form);
  select app_private.compile_match_rules(form.provider_id)
  where app_private.match_rules_use_form(form.provider_id, form.code);
$$;

-- Whether something other than a workflow needs a version of this form to be available.
create function app_private.is_form_relied_on(form app_public.forms) returns boolean
language sql stable as $$
  select app_private.match_rules_use_form(form.provider_id, form.code)
    or app_private.asks_consent_with(form)
    or app_private.is_incident_form(form.provider_id, form.code)
    or app_private.front_door_uses_form(form.provider_id, form.code);
$$;
