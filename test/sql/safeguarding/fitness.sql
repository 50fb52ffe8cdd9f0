select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.add_person('abe', 'admin'), test.clear_mail();

select test.submit('hana', answers => '{"nickname": "Nick hana", "rooms": 2}'), test.become('cora');
select is(test.unfit('hana'), 'missing_check', 'a check that is not done is missing');
select app_public.record_check(test.task('hana', 'vetting'), 'failed');
select is(test.unfit('hana'), 'failed_check', 'a failure makes a host unfit');
select test.become('ada');
select test.fails(format('select app_public.' || call, test.task('hana', 'vetting')), 'INVALID_TRANSITION', 'not even an admin can ' || what)
from (values
  ($$waive_task(%L, 'Why not')$$, 'waive a failure away'), ('complete_task(%L)', 'complete it away'),
  ($$record_check(%L, 'passed')$$, 'record a pass over it')) t (call, what);
select is(array(select app_public.tasks_staff_actions(t)), '{record_check, grant_exception}', 'and is offered only the exception')
from app_public.tasks t where t.id = test.task('hana', 'vetting');

select set_config('test.failed', test.task('hana', 'vetting')::text, true), test.become('cora');
select app_public.withdraw_enrollment(test.enrollment('hana')), app_public.enroll_person(test.id('hana'));
select test.ready('hana', 'host', '{"rooms": 2}');
select is(test.unfit('hana'), 'failed_check', 'starting again does not shake a failure off');
select is(test.candidates('gia'), '{}', 'so the home is not offered');
select test.become('cora');
select test.fails($$select app_public.propose_match(test.id('gia'), test.id('hana'))$$, 'CONFLICT', 'nor can it be proposed');
select test.fails($$select app_public.grant_exception(current_setting('test.failed')::uuid, 'Fine')$$, 'FORBIDDEN', 'a coordinator cannot overturn it');
select test.become('ada'), test.clear_mail();
select test.fails($$select app_public.grant_exception(current_setting('test.failed')::uuid, ' ')$$, 'INVALID_INPUT', 'an admin needs a reason');
select test.fails($$select app_public.grant_exception(test.task('hana', 'vetting'), 'Fine')$$, 'INVALID_TRANSITION', 'and the task at fault');
select app_public.grant_exception(current_setting('test.failed')::uuid, 'It was a namesake') from generate_series(1, 2);
select results_eq('select kind::text, text, actor_id from app_public.safety_records',
  $$values ('failure_overturned', 'It was a namesake', test.id('ada'))$$, 'the exception is recorded, once');
select is(test.mail('abe@example.org'), '{safety_exception}', 'and told to the other admins');
select test.fails($$select app_public.edit_safety_record((select id from app_public.safety_records), 'Other words')$$,
  'INVALID_TRANSITION', 'its reason cannot be reworded');
select is(test.candidates('gia'), '{hana}', 'the home is then offered');

select test.become('cora'), app_public.record_check(test.task('hana', 'vetting'), 'failed');
select test.become('ada'), app_public.grant_exception(test.task('hana', 'vetting'), 'The alarm is mended');
select is(test.unfit('hana'), 'missing_check', 'overturning a failed renewal does not pass it');
select app_public.record_check(test.task('hana', 'vetting'), 'passed', test.today() - 9, test.today() - 1);
select is(test.unfit('hana'), 'expired_check', 'nor does a pass that has expired');
select app_public.reopen_task(test.task('hana', 'vetting')), app_public.waive_task(test.task('hana', 'vetting'), 'Known to us');
select is(test.unfit('hana'), 'waived_check', 'a waiver does not mend that');
select app_public.grant_exception(test.task('hana', 'vetting'), 'Checked by the county');
select is(test.unfit('hana'), '', 'until an admin accepts it');
select app_public.reopen_task(test.task('hana', 'vetting')), app_public.waive_task(test.task('hana', 'vetting'), 'Again');
select is(test.unfit('hana'), 'waived_check', 'which covers that one waiver');

select test.add_person('hal', 'host', 'cora'), test.skip_to('hal', 'match');
select is(test.unfit('hal'), 'waived_application waived_check', 'a host whose every step was waived is unfit');
select is(test.candidates('gia'), '{}', 'and is not offered');
select test.become('hal');
select is_empty('select app_public.people_unfit_reasons(p) from app_public.people p', 'a host does not read the reasons');

select test.ready('hugo', 'host'), test.become('carl');
select app_public.pause_for_safety(test.home('hugo'), 'A neighbour rang') from generate_series(1, 2);
select is(test.alerts('hugo'), 'safety_pause:urgent', 'any staff member can pause a home for safety, which raises one alert');
select test.become('ada');
select test.fails($$select app_public.update_home(test.home('hugo'), paused => false)$$, 'FORBIDDEN', 'unpausing does not lift it');
select app_public.lift_safety_pause(test.home('hugo'), 'It was another house');
select is(test.alerts('hugo'), '', 'lifting it resolves the alert');
select is(test.candidates('gia'), '{hugo}', 'and offers the home again');
