select test.cast(test.program_with_groups('[{"ref": "extra", "title": "Extra", "tasks": [
  {"ref": "consent", "kind": "form", "form": "survey", "title": "Consent", "if": {"field": "$age", "op": "lt", "value": 18}},
  {"ref": "pets", "kind": "check", "title": "Pets", "if": {"field": "pets", "op": "eq", "value": true}}]}]'));

select is(test.steps('gia'), 'apply:start consent:locked pets:locked', 'a task applies while its condition cannot be judged');
select test.submit('gia', answers => '{"nickname": "G"}');
select is(test.steps('gia'), 'apply:complete consent:start pets:locked', 'neither a missing birth date nor a blank answer skips a step');
select test.set_age('gia', 19);
select is(test.steps('gia'), 'apply:complete pets:start', 'a birth date takes away an open task that does not apply');
select test.set_age('gia', 16);
select is(test.steps('gia'), 'apply:complete consent:start pets:locked', 'a corrected birth date brings it back');
select test.submit('gia', 'consent', '{}'), test.set_age('gia', 19), test.set_age('gia', 17);
select is(test.steps('gia'), 'apply:complete consent:complete pets:start', 'a complete task comes back as it was');

select test.become('cora'), app_public.waive_task(test.task('gus'), 'On paper'), test.set_age('gus', 20);
select is(test.steps('gus'), 'apply:complete pets:start', 'a waived form settles nothing');

select test.set_age('hana', 40), test.submit('hana', answers => '{"pets": false}'), test.become_owner();
select is(test.steps('hana'), 'apply:complete', 'tasks that do not apply are not in the enrollment');
select is(test.group_statuses('hana'), 'complete start locked', 'nor is a group without a task');
select is((select count(*)::integer from app_public.tasks where person_id = test.id('hana')), 4, 'nothing is left of them to show or count');
select is((select count(*)::integer from app_private.fitness(test.id('hana'))), 0, 'a check that does not apply is not missing');
select test.become('cora'), app_public.reopen_task(test.task('hana')), test.submit('hana', answers => '{"pets": true}');
select is(test.steps('hana'), 'apply:complete pets:start', 'a resubmitted form is judged again');
select is(test.unfit('hana'), 'missing_check', 'and the new check is missing');

-- A birthday changes no row, so the trigger is kept from seeing this one.
select test.set_age('gus', 17);
update app_public.personal_details set birth_date = test.today() - interval '18 years' where person_id = test.id('gus');
select is(test.steps('gus'), 'apply:complete consent:start pets:locked', 'a minor has the task');
select is(app_private.tend_enrollments(), (select count(*)::integer from app_public.enrollments), 'the worker looks at everyone');
select is(test.steps('gus'), 'apply:complete pets:start', 'and finds the birthday');
select is(app_private.tend_enrollments(), 0, 'once a day');
select test.become('cora'), app_public.decline_enrollment(test.enrollment('gus')), test.set_age('gus', 16);
select is(test.steps('gus'), 'apply:complete pets:locked', 'someone who has left gets no new task');

create function pg_temp.faults(path text[], keys jsonb) returns text language sql as $$
  select string_agg(f.path, ' ') from app_public.workflows w,
    app_private.workflow_faults(w.provider_id, jsonb_set(w.definition, $1, (w.definition #> $1) || keys)) f
  where w.id = test.workflow('guest');
$$;
select is(pg_temp.faults(path::text[], keys::jsonb), fault, rule) from (values
  ('{groups, 1, tasks, 1}', '{"if": {"field": "smoke", "op": "eq", "value": true}}', 'groups[1].tasks[1].if', 'a restricted answer cannot be read'),
  ('{groups, 0, tasks, 0}', '{"if": {"field": "pets", "op": "eq", "value": true}}', 'groups[0].tasks[0].if', 'only earlier forms can be read'),
  ('{groups, 1, tasks, 1}', '{"if": {"field": "$status", "op": "answered"}}', 'groups[1].tasks[1].if.field', 'the facts of rules cannot be read'),
  ('{groups, 1, tasks, 1}', '{"if": null}', 'groups[1].tasks[1].if', 'a condition is an object'),
  ('{groups, 2, tasks, 1}', '{"if": {"field": "$age", "op": "lt", "value": 18}}', 'groups[2].tasks[1].if', 'a joint meeting has no condition'),
  ('{groups, 2}', '{"anyOrder": true}', 'groups[2].anyOrder', 'matching is done in order'),
  ('{groups, 1, tasks, 0}', '{"renewBefore": "3 days"}', 'groups[1].tasks[0].renewBefore', 'a form that does not run out is not renewed'),
  ('{groups, 1, tasks, 0}', '{"validMonths": 1, "renewBefore": "5 weeks"}', 'groups[1].tasks[0].renewBefore', 'renewals cannot follow each other at once'),
  ('{groups, 2, tasks, 1}', '{"validMonths": 1}', 'groups[2].tasks[1].validMonths', 'a meeting does not run out')
) c (path, keys, fault, rule);

select app_private.publish_workflow_version(test.provider(), jsonb_set(definition, '{groups, 1, tasks, 0, if, value}', '10'))
from app_public.workflows where id = test.workflow('guest');
select test.become('ada');
select is((select removed_tasks from app_public.preview_enrollment_moves(test.workflow('guest'), array[test.enrollment('gia')])), '{consent}',
  'the preview of a move judges the newer conditions');
select app_public.move_enrollments(test.workflow('guest'));
select is(test.steps('gia'), 'apply:complete pets:start', 'and so does the move');

select test.become('ada'), app_public.publish_workflow(jsonb_set(w.definition, '{groups, 1, tasks, 0, if}',
  '{"all": [{"field": "$age", "op": "answered"}, {"field": "$age", "op": "lt", "value": 18}]}'))
from app_public.workflows w where w.id = test.workflow('guest');
select test.become_owner(), test.add_person('ned', 'guest', 'cora');
select is(test.steps('ned'), 'apply:start pets:locked', 'a task can wait until the age is known');
select test.set_age('ned', 16);
select is(test.steps('ned'), 'apply:start consent:locked pets:locked', 'and then applies');
