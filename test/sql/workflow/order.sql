select test.cast();

select is(test.statuses('gia'), 'start/participant locked locked locked locked', 'only the first task is open');
select is(test.group_statuses('gia'), 'start locked', 'and only the first group');
select test.become('gia');
select test.fails($$select app_public.save_form_response(test.task('gia', 'survey'), '{}')$$, 'TASK_LOCKED', 'a guest cannot save into a locked task');
select test.fails($$select app_public.submit_form_response(test.task('gia', 'survey'))$$, 'TASK_LOCKED', 'nor submit one');
select test.fails($$select test.complete('gia', 'interview')$$, 'TASK_LOCKED', 'staff cannot complete a locked task');
select test.fails($$select test.complete('gia', 'apply')$$, 'INVALID_TRANSITION', 'a form is not completed by hand');

select test.submit('gia');
select is(test.statuses('gia'), 'in_progress/staff locked locked locked locked', 'a form awaiting review waits on staff');
select test.approve('gia');
select alike(test.statuses('gia'), 'complete start/% locked locked locked', 'completing a task opens the next');
select is(test.group_statuses('gia'), 'in_progress locked', 'a group with work done is in progress');
select test.complete('gia', 'interview'), test.complete('gia', 'interview');
select is(test.group_statuses('gia'), 'complete start', 'completing a group opens the next');
select is(test.count_events('gia', 'task_completed'), 2, 'completing twice records once');
select test.complete('gia', 'training'), test.become('gia');
select app_public.save_form_response(test.task('gia', 'survey'), '{"remark": "Half done"}');

select test.become('cora');
select test.fails($$select app_public.reopen_task(test.task('gia', 'survey'))$$, 'INVALID_TRANSITION', 'only a complete task reopens');
select app_public.reopen_task(test.task('gia'), 'Please sign again'), app_public.reopen_task(test.task('gia'));
select is(test.statuses('gia'), 'more_information_needed/participant complete complete locked locked',
  'reopening locks the open task and leaves later complete ones');
select is(test.group_statuses('gia'), 'more_information_needed locked', 'the groups follow');
select is(test.count_events('gia', 'task_reopened'), 1, 'reopening twice records once');
select app_public.reopen_task(test.task('gia', 'training'));
select is(test.statuses('gia'), 'more_information_needed/participant complete locked locked locked', 'a later reopened task waits its turn');

select test.submit('gia'), test.approve('gia');
select alike(test.statuses('gia'), 'complete complete more_information_needed/% locked locked', 'and opens as reopened');
select test.complete('gia', 'training'), test.become('gia');
select is(test.statuses('gia'), 'complete complete complete in_progress/participant locked', 'the interrupted task resumes where it was');
select is((app_public.tasks_response(app_public.current_task())).answers, '{"remark": "Half done"}', 'with its work');

select app_public.submit_form_response(test.task('gia', 'survey'));
select is(test.statuses('gia'), 'complete complete complete complete start/staff', 'submitting completes a task that has no review');
select test.complete('gia', 'vetting'), test.become('gia');
select is((app_public.current_enrollment()).status, 'completed', 'the last task completes the enrollment');
select test.become('cora');
select app_public.reopen_task(test.task('gia', 'vetting'));
select is((select status from app_public.enrollments where id = test.enrollment('gia')), 'active', 'reopening a task reopens it');
