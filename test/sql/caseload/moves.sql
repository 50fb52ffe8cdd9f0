select test.cast();
select test.submit('gia'), test.approve('gia'), test.complete('gia', 'interview'), test.complete('gia', 'training'), test.become('gia');
select app_public.save_form_response(test.task('gia', 'survey'), '{"remark": "Half done"}');
select test.submit('gus'), test.become('ada');
select set_config('test.v1', (select id from app_public.workflows where role = 'guest')::text, true);

select set_config('test.v2', (app_public.publish_workflow('{"role": "guest", "groups": [
  {"ref": "new", "title": "New", "tasks": [
    {"ref": "id", "kind": "check", "title": "Show an ID"}, {"ref": "interview", "kind": "meeting", "title": "A talk"}]},
  {"ref": "second", "title": "Second", "tasks": [
    {"ref": "survey", "kind": "form", "form": "survey", "title": "Survey"}, {"ref": "training", "kind": "check", "title": "Now a check"}]}]}')).id::text, true);

select results_eq(
  $$select from_version, kept_tasks, added_tasks, removed_tasks, next_task
    from app_public.preview_enrollment_moves(current_setting('test.v2')::uuid) where person_id = test.id('gia')$$,
  $$values (1, '{interview, survey}'::text[], '{id, training}'::text[], '{apply, training, vetting}'::text[], 'id')$$,
  'a preview says what is kept by ref and kind, and what comes next');
select is(test.statuses('gia'), 'complete complete complete in_progress/participant locked', 'and changes nothing');
select test.fails($$select app_public.move_enrollments(current_setting('test.v2')::uuid, array[test.enrollment('hana')])$$, 'INVALID_TRANSITION',
  'a host does not move to the guests'' workflow');

select is(app_public.move_enrollments(current_setting('test.v2')::uuid), 2, 'all who are under way move');
select is(app_public.move_enrollments(current_setting('test.v2')::uuid), 0, 'once');
select is(test.statuses('gia'), 'start/staff complete locked locked', 'finished work is kept, and the first unfinished task opens');
select is(test.group_statuses('gia'), 'in_progress locked', 'in the new groups');
select is((select app_public.tasks_title(t) from app_public.tasks t where id = test.task('gia', 'interview')), 'A talk', 'with the new texts');
select is((select count(*)::int from app_public.form_responses), 2, 'the responses of removed tasks stay');
select is(test.queue('cora'), '{}', 'their reviews are cancelled');

select test.complete('gia', 'id'), test.become('gia');
select is((app_public.tasks_response(app_public.current_task())).answers, '{"remark": "Half done"}', 'a draft resumes where it was');
select test.become('ada');
select test.fails($$select app_public.move_enrollments(current_setting('test.v1')::uuid, array[test.enrollment('gia')])$$, 'INVALID_TRANSITION',
  'nobody moves back');
