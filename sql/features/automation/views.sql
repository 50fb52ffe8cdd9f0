-- What a rule can be `on`. `keys` are the rule's own keys, as shape_faults reads them. `stage` is how
-- far a dry run takes its made-up person before it sets the trigger off.
create view app_private.trigger_kinds (trigger, events, has_task, task_kind, keys, stage)
with (security_invoker) as values
  ('enrollment_created', '{enrollment_created}'::text[], false, null, '{}'::jsonb, 'created'),
  ('enrollment_ended', '{enrollment_completed, enrollment_declined, enrollment_withdrawn}', false, null, '{}', 'ended'),
  ('task_opened', '{task_opened}', true, null, '{}', 'opened'),
  ('task_completed', '{task_completed, task_waived}', true, null, '{}', 'completed'),
  ('task_reopened', '{task_reopened}', true, null, '{}', 'reopened'),
  ('form_submitted', '{form_submitted}', true, 'form', '{}', 'submitted'),
  ('review_assigned', '{review_assigned}', true, 'form', '{}', 'submitted'),
  ('review_decided', '{review_decided}', true, 'form', '{}', 'submitted'),
  ('inactivity', '{}', true, null, '{"after": "string!", "waitingOn": "string"}', 'opened'),
  ('check_expiring', '{}', true, 'check', '{"before": "string!"}', 'completed'),
  ('timer', '{}', false, null, '{"timer": "string!"}', 'submitted');

-- What a condition can read beside answers, as `$NAME`, and with which triggers (null: all).
-- `example` is what a dry run assumes where the made-up person's state does not say.
create view app_private.fact_kinds (name, field, triggers, example) with (security_invoker) as
select name,
  jsonb_strip_nulls(jsonb_build_object('type', type,
    'choices', (select jsonb_agg(jsonb_build_object('value', c)) from unnest(choices) c))),
  triggers, example
from (values
  ('language', 'short_text', null::text[], null::text[], null::jsonb),
  ('hasCoordinator', 'yes_no', null, null, null),
  ('status', 'choice', enum_range(null::app_public.enrollment_status)::text[], null, null),
  ('taskKind', 'choice', enum_range(null::app_public.task_kind)::text[],
   array(select k.trigger from app_private.trigger_kinds k where k.has_task), null),
  ('waived', 'yes_no', null, '{task_completed}', 'false'),
  ('level', 'number', null, '{review_assigned, review_decided}', '1'),
  ('decision', 'choice', enum_range(null::app_public.review_decision)::text[], '{review_decided}', '"approve"'),
  ('expiresOn', 'date', null, '{check_expiring}', to_jsonb(current_date + 30))
) f (name, type, choices, triggers, example);

-- What a rule can `do`. Each is carried out by its function do_ACTION, which run_action calls.
create view app_private.action_kinds (action, keys) with (security_invoker) as values
  ('notify', '{"to": "string!", "text": "string!", "via": "array"}'::jsonb),
  ('assign_coordinator', '{"replace": "boolean"}'),
  ('waive_task', '{"task": "string!", "reason": "string"}'),
  ('set_status', '{"status": "string!", "reason": "string"}'),
  ('add_note', '{"text": "text!"}'),
  ('start_timer', '{"timer": "string!", "after": "string!", "until": "string"}'),
  ('call_webhook', '{"webhook": "string!"}'),
  ('raise_alert', '{"title": "text", "severity": "string"}');
