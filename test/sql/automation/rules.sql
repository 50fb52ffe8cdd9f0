select test.cast(test.program_asking(test.program() #> '{forms, 0, sections, 0, fields}' || '[
  {"ref": "unwell", "type": "yes_no", "title": "Unwell?", "restricted": true}, {"ref": "ssn", "type": "ssn", "title": "Number"}]'));

select test.join_with_rules('ivy', '[
  {"ref": "assign", "on": "enrollment_created", "do": [{"action": "assign_coordinator"}]},
  {"ref": "parent", "on": "form_submitted", "task": "apply", "if": {"field": "count", "op": "gte", "value": 2}, "do": [
    {"action": "waive_task", "task": "training"}, {"action": "add_note", "text": "{{person}} sent {{task}}."}]},
  {"ref": "childless", "on": "form_submitted", "if": {"field": "has_kids", "op": "eq", "value": false}, "do": [{"action": "set_status", "status": "paused"}]},
  {"ref": "waived", "on": "task_completed", "if": {"field": "$waived", "op": "eq", "value": true}, "do": [
    {"action": "notify", "to": "admins", "text": "staff_reminder", "via": ["app"]}]},
  {"ref": "other_task", "on": "form_submitted", "task": "survey", "do": [{"action": "assign_coordinator"}]}]', null);
select is((select coordinator_id from app_public.people where id = test.id('ivy')), test.id('carl'), 'the least loaded coordinator is assigned');

select test.submit('ivy', answers => test.answers() || '{"has_kids": true, "count": 2}');
select is(test.statuses('ivy'), 'in_progress/staff locked locked locked locked', 'nothing runs in the middle of a change');
select test.settle();
select is(test.runs('ivy'), 'assign:done parent:done childless:not_matched waived:done', 'rules run in order, then those they set off');
select is(test.statuses('ivy'), 'in_progress/staff locked complete locked locked', 'a rule waives a task');
select is((select text from app_public.notes where person_id = test.id('ivy')), 'Ivy sent Apply.', 'a rule adds a note');
select results_eq($$select actor_id, reason from app_public.events where kind = 'task_waived'$$, $$values (null::uuid, 'By the rule parent.')$$,
  'an action is nobody''s doing');
select results_eq($$select person_id, about_id from app_public.notifications where topic = 'staff_reminder'$$,
  $$values (test.id('ada'), test.id('ivy'))$$, 'a staff message says whom it is about');
select is_empty($$select from app_public.deliveries where topic = 'staff_reminder'$$, 'only the listed channels are used');
select test.submit('gia'), test.settle();
select is(test.runs('gia'), '', 'people on an older version keep its rules');
delete from app_public.people where id = test.id('gia');
select is_empty($$select from app_public.notifications where body like '%Gia%'$$, 'messages that name a person go with them');

select test.join_with_rules('jo', '[{"ref": "faulty", "on": "form_submitted", "do": [
  {"action": "set_status", "status": "declined"}, {"action": "waive_task", "task": "training"}, {"action": "add_note", "text": "Still here"}]},
  {"ref": "ended", "on": "enrollment_ended", "if": {"field": "$status", "op": "eq", "value": "declined"}, "do": [{"action": "add_note", "text": "Gone"}]}]');
select test.submit('jo'), test.settle();
select is(test.runs('jo'), 'faulty:failed ended:done', 'a faulty action is logged');
select is(array(select succeeded from app_public.action_runs, unnest(results) where rule = 'faulty'), '{t, f, t}', 'and the others still run');
select is((select status from app_public.form_responses where id = test.response('jo')), 'submitted', 'and the submission is kept');
select is(app_private.describe_error('22P02', 'invalid input: "an answer"'), 'Internal error 22P02.', 'an unknown error''s words stay out of the log');

select test.join_with_rules('kim', '[{"ref": "loop", "on": "task_opened", "do": [
  {"action": "set_status", "status": "paused"}, {"action": "set_status", "status": "active"}]}]');
select is(test.runs('kim'), repeat('loop:done ', 11) || 'loop:cut_off', 'a loop is cut off');
select test.join_with_rules('lee', (select jsonb_agg('{"on": "task_opened", "do": [
  {"action": "set_status", "status": "paused"}, {"action": "set_status", "status": "active"}]}'::jsonb) from generate_series(1, 3)));
select cmp_ok((select count(*)::integer from app_public.action_runs where person_id = test.id('lee') and outcome = 'done'), '<', 210, 'so is one that branches');

select test.join_with_rules('max', '[
  {"ref": "skip", "on": "enrollment_created", "do": [{"action": "waive_task", "task": "apply"}]},
  {"ref": "opened", "on": "task_opened", "do": [{"action": "notify", "to": "participant", "text": "reminder"}]}]');
select is(test.runs('max'), 'skip:done opened:outdated opened:done', 'nobody is told of a task that a rule has closed again');

select test.join_with_rules('ned', '[
  {"ref": "health", "on": "form_submitted", "if": {"field": "unwell", "op": "eq", "value": true}, "do": [{"action": "waive_task", "task": "training"}]},
  {"ref": "number", "on": "form_submitted", "if": {"field": "ssn", "op": "startsWith", "value": "9"}, "do": [{"action": "assign_coordinator"}]},
  {"ref": "open", "on": "review_decided", "if": {"field": "story", "op": "answered"}, "do": [{"action": "notify", "to": "reviewer", "text": "staff_reminder"}]}]');
select test.submit('ned', answers => test.answers() || '{"unwell": true, "ssn": "123-45-6789"}'), test.approve('ned'), test.settle();
select is_empty($$select from app_public.action_runs r where (r.facts - 'responseId' - 'reviewId' - 'reviewerId', r.results)::text ~ 'made-up story|6789|unwell'$$, 'the log holds no answer');
select ok('staff_reminder' = any (test.mail('cora@example.org')), 'a rule can tell the reviewer');
select test.become('cora');
select is(test.runs('ned'), 'health:done number:not_matched open:done', 'their coordinator sees runs that read restricted answers');
select test.become('carl');
select is(test.runs('ned'), 'open:done', 'other staff see none of them, matched or not');
select is((select reason from app_public.events where kind = 'task_waived' and person_id = test.id('ned')), 'By a rule.', 'nor their names');

select test.become_owner();
select app_private.publish_workflow_version(test.provider(), jsonb_set(test.with_rules('[
  {"ref": "tell", "on": "review_assigned", "do": [{"action": "notify", "to": "reviewer", "text": "staff_inactivity"},
    {"action": "notify", "to": "coordinator", "text": "staff_inactivity"}]}]'),
  '{groups, 0, tasks, 0, review}', '[{"title": "Blind", "blind": true, "reviewers": ["carl@example.org"]}]'));
select test.add_person('oz', 'guest', 'cora');
select test.submit('oz'), test.settle();
select is(array(select person_id from app_public.deliveries where topic = 'staff_inactivity'), array[test.id('cora')], 'a blind reviewer is told nothing of the person');
select test.become('carl');
select is(test.runs('oz'), '', 'and sees no run');
select is_empty($$select from app_public.deliveries where about_id = test.id('oz')$$, 'and no delivery about them');
