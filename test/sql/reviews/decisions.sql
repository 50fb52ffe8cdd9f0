select test.cast();
select test.submit('gia'), test.submit('gus'), test.become('cora');
select set_config('test.first', test.response('gia')::text, true);

select test.fails($$select app_public.review_form_response(test.response('gia'), 'request_changes')$$, 'INVALID_INPUT',
  'a request for changes says what should change');
select test.fails($$select app_public.review_form_response(test.response('gia'), 'request_changes', null, array[('nope', 'Why?')::app_public.change_request])$$,
  'INVALID_INPUT', 'a change names a question of the form');
select test.fails($$select app_public.review_form_response(test.response('gia'), 'approve', null, array[('story', 'More')::app_public.change_request])$$,
  'INVALID_INPUT', 'an approval carries no changes');

select app_public.review_form_response(current_setting('test.first')::uuid, 'request_changes', 'Nearly there', array[('story', 'Say more')::app_public.change_request])
from generate_series(1, 2);
select is(test.statuses('gia'), 'more_information_needed/participant locked locked locked locked', 'asking for changes gives the turn back');
select is(test.mail('gia@example.org'), '{more_information_needed}', 'a repeated decision sends one message');
select test.fails($$select app_public.review_form_response(current_setting('test.first')::uuid, 'approve')$$, 'INVALID_TRANSITION',
  'a decision cannot be changed');
select test.fails($$select app_public.review_form_response(test.response('gia'), 'approve')$$, 'NOT_FOUND', 'a draft cannot be reviewed');

select test.become('gia');
select results_eq('select path, text from app_public.form_responses_change_requests(app_public.tasks_response(app_public.current_task()))',
  $$values (null, 'Nearly there'), ('story', 'Say more')$$, 'the new draft shows each comment at its question');
select app_public.save_form_response(test.task('gia'), '{"story": "More"}');
select is((app_public.current_task()).status, 'more_information_needed', 'the task stays so until it is submitted again');
select test.submit('gia'), test.approve('gia');
select alike(test.statuses('gia'), 'complete start/%', 'approving completes the task');

select is((app_public.review_form_response(test.response('gus'), 'decline')).status, 'locked', 'declining locks the task');
select is((select status from app_public.enrollments where id = test.enrollment('gus')), 'declined', 'and ends the enrollment');
select is(test.mail('gus@example.org'), '{enrollment_declined}', 'and tells the applicant');
