create function pg_temp.form(alerts jsonb) returns jsonb language sql as $$
  select test.program_asking('[
    {"ref": "housing_urgency", "type": "choice", "title": "When?", "choices": [{"value": "now", "label": "Now"}]},
    {"ref": "feels_safe", "type": "yes_no", "title": "Is your street safe?"},
    {"ref": "harm", "type": "yes_no", "title": "Harm?", "restricted": true}]') #> '{forms, 0}' || jsonb_build_object('alerts', alerts);
$$;
select test.cast();

select is(array(select path from app_private.form_faults(pg_temp.form('[
  {"ref": "a", "title": "A", "severity": "grave", "if": {"field": "gone", "op": "eq", "value": 1}}, {"ref": "a"}]'))),
  '{alerts[0].if.field, alerts[0].severity, alerts[1].if, alerts[1].ref, alerts[1].title}', 'a form''s alerts are checked');

select app_private.publish_form_version(test.provider(), pg_temp.form('[
  {"ref": "harm", "title": "May come to harm", "if": {"field": "harm", "op": "eq", "value": true}}]'));
select test.become('gia'), app_public.save_form_response(test.task('gia'), '{"housing_urgency": "now", "feels_safe": false}');
select test.become('cora');
select is(test.alerts('gia'), '', 'a draft raises nothing');
select test.submit('gia', answers => '{}'), app_public.submit_form_response(test.task('gia')), test.become('carl');
select is(array(select app_public.alerts_title(a) from app_public.alerts a), '{Needs a place right away}',
  'the built-in alerts apply beside the form''s own, and those for check-ins only there');

select test.clear_mail(), test.submit('gus', answers => '{"harm": true}'), test.become('cora');
select is(test.alerts('gus'), 'answer:urgent', 'their coordinator sees an alert that rests on a restricted answer');
select test.become('carl');
select is(test.alerts('gus'), '', 'a colleague does not');
select test.fails($$select app_public.acknowledge_alert(test.alert('gus', 'answer'))$$, 'NOT_FOUND', 'nor can they reach it');
select is_empty($$select from app_public.deliveries where topic = 'urgent_alert' and about_id is not null$$, 'nor does its message tell whom it is about');

select test.add_applicant('zed', '[{"title": "Screening", "blind": true}]'), test.submit('zed', answers => '{"housing_urgency": "now"}');
select test.become('carl');
select is(test.alerts('zed'), '', 'a blind reviewer does not see an applicant''s alert');

select test.become_owner();
select app_private.publish_workflow_version(test.provider(), jsonb_set(
  test.program() #> '{workflows, 0}', '{groups, 0, tasks, 0, review}', '[{"title": "Screening", "blind": true, "reviewers": ["ada@example.org"]}]'));
select test.add_person('una', 'guest'), test.clear_mail(), test.become('una'), app_public.raise_concern(null, 'Help');
select is(test.mail('ada@example.org'), '{concern_raised}', 'when nobody else could be told, a blind admin is');

select test.join_with_rules('ron', '[{"ref": "flag", "on": "form_submitted", "if": {"field": "feels_safe", "op": "eq", "value": false},
  "do": [{"action": "raise_alert", "title": "Unsafe street"}]}, {"on": "form_submitted", "if": {"field": "harm", "op": "eq", "value": false},
  "do": [{"action": "raise_alert", "severity": "routine"}]}]');
select test.submit('ron', answers => '{"feels_safe": false, "harm": false}'), test.settle(), test.become('cora');
select app_public.clone_form(test.task('ron')), test.submit('ron', answers => '{}'), test.settle(), test.become('cora');
select is(test.alerts('ron'), 'rule:important rule:routine', 'a rule raises an alert, and no second one while that is open');
select test.become('carl');
select is(test.alerts('ron'), 'rule:important', 'which is as private as what the rule read');
