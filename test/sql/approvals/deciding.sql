select test.cast(test.matching_program());
select test.add_approval_step(), test.clear_mail(), test.ready('hal', 'host');

create function pg_temp.waiting(staff text) returns bigint language sql
as $$ select test.become(staff); select count(*) from app_public.waiting_approvals() $$;
create function pg_temp.told(topic text) returns text language sql security definer as $$
  select string_agg(distinct p.name, ' ') from app_public.notifications n join app_public.people p on p.id = n.person_id where n.topic = told.topic;
$$;
create function pg_temp.decide(decision app_public.approval_decision, reason text default null, redo text default null) returns void language sql as $$
  select test.become('carl');
  select app_public.decide_approval(test.task('hal', 'approval'), decision, test.file_version('hal'), reason, test.task('hal', redo));
$$;
grant execute on function pg_temp.waiting, pg_temp.told, pg_temp.decide to hosthome_api;

select is(array[pg_temp.waiting('cora'), pg_temp.waiting('carl'), pg_temp.waiting('hal'), pg_temp.waiting('sam')], '{0, 1, 0, 0}', 'it waits for those who may give it');
select is(pg_temp.told('approval_waiting'), 'Ada Carl', 'who are told');
select test.become('carl');
select results_eq($$select p.staff_name, p.act::text, p.task_title from app_public.tasks t, app_public.tasks_vetting_parts(t) p$$,
  $$values ('Cora', 'recorded_check', 'Vetting')$$, 'they read who recorded what');
select test.become('hal');
select is_empty($$select from app_public.tasks t where app_public.tasks_file_version(t) is not null or app_public.tasks_approval_block(t) is not null
  or exists (select from app_public.tasks_vetting_parts(t)) or exists (select from app_public.tasks_approvers(t))$$, 'the host reads none of it');

select test.become('ada');
select test.fails($$select app_public.waive_task(test.task('hal', 'approval'), 'Hurry')$$, 'INVALID_TRANSITION', 'not even an admin waives it');
select test.become_owner();
select test.fails($$select app_private.waive_task(test.task('hal', 'approval'), 'A rule')$$, 'INVALID_TRANSITION', 'nor does an automatic action');
select test.become('ada');
select test.fails($$select app_public.move_enrollments((app_public.publish_workflow(test.matching_program() #> '{workflows, 1}')).id, array[test.enrollment('hal')])$$,
  'CONFLICT', 'nor is it dropped by a move to another version');

select set_config('test.seen', test.file_version('hal'), true), app_public.record_check(test.task('hal', 'vetting'), 'passed', evidence => 'Again');
select test.fails($$select test.give_approval('hal', 'ada')$$, 'FORBIDDEN', 'an admin who recorded a check does not approve');
select test.become('carl');
select test.fails($$select app_public.decide_approval(test.task('hal', 'approval'), 'approve', current_setting('test.seen'))$$, 'CONFLICT', 'nobody approves a file that changed after they opened it');

select test.become_owner();
select app_private.add_alert('answer', 'important', test.id('hal'), 'worry', restricted => true);
select throws_like($$select pg_temp.decide('approve')$$, '%Ask an admin%', 'an alert stops it, even one that the approver may not read');
select test.become_owner();
select app_private.add_alert('answer', 'important', test.id('hal'), 'another worry');
select throws_like($$select pg_temp.decide('approve')$$, 'Resolve the open alerts%', 'one that they may read is named');
select test.become('cora');
select app_public.resolve_alert(id, 'Looked into') from app_public.alerts;

select test.fails($$select pg_temp.decide('send_back', null, 'vetting')$$, 'INVALID_INPUT', 'sending back takes a reason');
select test.fails($$select pg_temp.decide('send_back', 'Wrong county', 'match')$$, 'INVALID_INPUT', 'and an earlier step');
select pg_temp.decide('send_back', 'Wrong county', 'vetting');
select is(test.statuses('hal'), 'complete more_information_needed/staff locked locked locked locked', 'which opens again');
select is(pg_temp.told('approval_refused'), 'Cora', 'and the coordinator is told');
select test.become('hal');
select is_empty($$select from app_public.comments union all select from app_public.events where reason = 'Wrong county'$$, 'the host does not read the reason');

select test.become('cora'), app_public.waive_task(test.task('hal', 'vetting'), 'Slow');
select throws_like($$select pg_temp.decide('approve')$$, 'A step of this file%', 'a waived check stops it');
select test.become('ada'), app_public.grant_exception(test.task('hal', 'vetting'), 'Checked elsewhere');
select test.become('carl'), set_config('test.seen', test.file_version('hal'), true);
select app_public.decide_approval(test.task('hal', 'approval'), 'approve', current_setting('test.seen')) from generate_series(1, 2);
select ok(test.is_fit('hal'), 'with an exception it is given, and a retry is harmless');

select test.become_owner(), test.add_person('twin', 'host', 'cora');
update app_public.enrollments set created_at = created_at - interval '1 day' where id = test.enrollment('twin');
select test.become('ada');
select app_public.merge_people(test.id('hal'), test.id('twin'), 'One person', '{hal@example.org}');
select ok(not test.is_fit('hal'), 'a merged file is approved afresh');

select app_public.deactivate_person(test.id('carl'));
select is(pg_temp.told('no_approver'), 'Ada', 'when the last approver leaves, the admins are told');
select is(pg_temp.waiting('ada'), 1::bigint, 'and find it on their list');
select test.fails($$select app_public.require_second_approver(false, 'Small team')$$, 'CONFLICT', 'two staff cannot turn it off');
select app_public.hand_over_caseload(test.id('cora'), test.id('ada'));
select app_public.deactivate_person(test.id('cora'));
select test.fails($$select app_public.require_second_approver(false)$$, 'INVALID_INPUT', 'one needs a reason');
select app_public.require_second_approver(false, 'Only me'), test.give_approval('hal', 'ada');
select bag_has('select kind, reason from app_public.events', $$values ('second_approver_turned_off', 'Only me'), ('approved_alone', null)$$, 'and then approves alone, on the record');

select app_public.reopen_task(test.task('hal', 'approval')), app_public.invite('nina@example.org', 'Nina', 'admin');
select test.become_owner(), test.add_person('nina', 'admin');
select test.fails($$select test.give_approval('hal', 'ada')$$, 'FORBIDDEN', 'that lapses when a colleague joins');
select is(pg_temp.told('second_approver_required'), 'Ada Nina', 'as the admins are told');
select test.become_owner();
update app_public.people set created_at = created_at - interval '1 day' where id = test.id('hal');
select test.give_approval('hal', 'nina');
select is(test.count_events('hal', 'approved_by_newcomer'), 1, 'approval by an account that the checker added is marked');

select test.become('ada'), app_public.reopen_task(test.task('hal', 'approval'));
select test.become('nina');
select app_public.decide_approval(test.task('hal', 'approval'), 'decline', test.file_version('hal'), 'Not suited');
select is((select status::text from app_public.enrollments where id = test.enrollment('hal')), 'declined', 'declining ends the enrollment');
