select test.cast();

create function test.places(rules jsonb) returns text[] language sql
as $$ select array(select f.path from unnest(app_public.check_workflow(test.with_rules(rules))) f order by f.path collate "C") $$;
create function test.rule_places(rule jsonb) returns text[] language sql as $$
  select array(select substr(p, 12) from unnest(test.places(jsonb_build_array('{"on": "task_opened", "do": [{"action": "assign_coordinator"}]}' || rule))) p)
$$;
grant execute on all functions in schema test to hosthome_api;
select test.become('ada');

select is(test.rule_places(rule), places::text[], name) from (values
  ('{}'::jsonb, '{}', 'a sound rule has no fault'),
  ('{"on": "sunrise"}', '{on}', 'the trigger must be known'),
  ('{"task": "nope", "when": 1}', '{task,when}', 'task refs and keys must be known'),
  ('{"on": "form_submitted", "task": "interview"}', '{task}', 'the task must be of a kind that has the trigger'),
  ('{"on": "enrollment_created", "task": "apply"}', '{task}', 'a trigger without a task takes no filter'),
  ('{"on": "inactivity"}', '{after}', 'inactivity needs a duration'),
  ('{"on": "inactivity", "after": "soon", "waitingOn": "me"}', '{after,waitingOn}', 'durations and turns are checked'),
  ('{"on": "timer", "timer": "x"}', '{timer}', 'a timer that nothing starts is a fault'),
  ('{"do": []}', '{do}', 'a rule must do something'),
  ('{"if": {"all": [{"field": "count", "op": "gt", "value": 1}, {"field": "survey.remark", "op": "answered"},
    {"field": "$task", "op": "eq", "value": "apply"}]}}', '{}', 'conditions read refs, other tasks and facts'),
  ('{"if": {"field": "nope", "op": "answered"}}', '{if.field}', 'a field must be known'),
  ('{"if": {"field": "$decision", "op": "answered"}}', '{if.field}', 'a fact must be one of the trigger'),
  ('{"if": {"field": "count", "op": "eq", "value": "two"}}', '{if.value}', 'a comparison must be of the right type'),
  ('{"do": [{"action": "shout"}, 7]}', '{do[0].action,do[1].action}', 'actions must be known'),
  ('{"do": [{"action": "notify", "to": "reviewer", "text": "nope", "via": ["fax"]}]}', '{do[0].text,do[0].to,do[0].via[0]}',
   'recipients, texts and channels are checked'),
  ('{"on": "enrollment_created", "do": [{"action": "notify", "to": "participant", "text": "reminder"}]}', '{do[0].text}',
   'a text''s placeholders must be ones that the trigger fills'),
  ('{"do": [{"action": "add_note", "text": "{{story}}"}]}', '{do[0].text}', 'an answer is no placeholder'),
  ('{"do": [{"action": "waive_task", "task": "x"}, {"action": "set_status", "status": "completed"}, {"action": "call_webhook", "webhook": "x"},
    {"action": "start_timer", "timer": "x", "after": "0 days", "until": "x"}]}',
   '{do[0].task,do[1].status,do[2].webhook,do[3].after,do[3].timer,do[3].until}', 'each action''s own keys are checked')
) t (rule, places, name);

select is(test.places('[null, "x", []]'), '{actions[0].on,actions[1].on,actions[2].on}', 'any JSON gets faults, not a crash');
select is(test.places('{}'), '{actions}', 'the rules are a list');
select is(test.places((select jsonb_agg('{"ref": "a", "on": "task_opened", "do": [{"action": "assign_coordinator"}]}'::jsonb) from generate_series(1, 2))),
  '{actions[1].ref}', 'refs are unique');
select test.fails($$select test.places((select jsonb_agg('{}'::jsonb) from generate_series(1, 101)))$$, 'LIMIT_EXCEEDED', 'rules are limited');
select test.fails($$select app_public.publish_workflow(test.with_rules('[{"on": "sunrise"}]'))$$, 'INVALID_DEFINITION', 'a faulty rule stops publication');
