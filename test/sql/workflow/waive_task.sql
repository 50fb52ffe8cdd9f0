select test.cast(), test.become('cora');

select test.fails($$select app_public.waive_task(test.task('gia'), ' ')$$, 'INVALID_INPUT', 'waiving needs a reason');
select ok((app_public.waive_task(test.task('gia', 'training'), 'Trained last year')).waived, 'a locked task can be waived');
select is(test.statuses('gia'), 'start/participant locked complete locked locked', 'waiving a later task leaves the open one open');
select is(test.group_statuses('gia'), 'start locked', 'a later group stays locked');
select app_public.waive_task(test.task('gia', 'training'), 'Again');
select is(array(select reason from app_public.events where kind = 'task_waived'), '{Trained last year}',
  'the reason is recorded, once however often it is asked');

select app_public.waive_task(test.task('gia'), 'On paper'), test.complete('gia', 'interview');
select is(test.statuses('gia'), 'complete complete complete start/participant locked', 'the workflow passes over a waived task');
select ok(not (app_public.waive_task(test.task('gia', 'interview'), 'Late')).waived, 'a task that was done does not become waived');
select ok(not (app_public.reopen_task(test.task('gia'))).waived, 'reopening clears the waiver');
select lives_ok($$select test.submit('gia')$$, 'a waived form can be filled in once reopened');

select test.become('cora'), app_public.pause_enrollment(test.enrollment('hana'));
select app_public.waive_task(test.task('hana'), 'Known to us');
select app_public.resume_enrollment(test.enrollment('hana'));
select is((select status from app_public.enrollments where id = test.enrollment('hana')), 'completed',
  'an enrollment whose last task was waived during a pause completes on resuming');

select app_public.decline_enrollment(test.enrollment('gus'));
select test.fails($$select app_public.waive_task(test.task('gus'), 'Why not')$$, 'INVALID_TRANSITION', 'nothing is waived in an ended enrollment');
