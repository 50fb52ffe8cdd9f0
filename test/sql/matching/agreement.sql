select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.reach('gia', 'hana', 'accepted'), test.clear_mail(), test.become('cora');

select set_config('test.slot', (select id from app_public.offer_slots(to_char(test.today() + 7, 'YYYY-MM-DD"T12:00"'), 60, 'meet'))::text, true);
select test.become('hana');
select test.fails($$select app_public.book_slot(test.task('hana', 'meet'), current_setting('test.slot')::uuid)$$, 'NOT_FOUND', 'the guest picks the time');
select test.become('gia');
select test.fails($$select app_public.confirm_match(test.match('gia'))$$, 'TASK_LOCKED', 'nobody confirms before the meeting');
select app_public.book_slot(test.task('gia', 'meet'), current_setting('test.slot')::uuid);
select is(test.mail('hana@example.org'), '{host_times_wanted,meeting_booked}', 'one place books both sides');
select test.become('hana');
select app_public.cancel_booking((select id from app_public.bookings));
select is(test.statuses('gia'), 'complete complete complete in_progress/participant locked', 'the host can cancel it for both');

select test.become('cora');
select app_public.pause_enrollment(test.enrollment('gia')), app_public.complete_task(test.task('hana', 'meet'));
select app_public.resume_enrollment(test.enrollment('gia'));
select is(test.statuses('gia'), 'complete complete complete complete start/participant', 'one meeting completes both tasks, also one that was paused');
select test.fails($$select app_public.reopen_task(test.task('gia', 'meet'))$$, 'INVALID_TRANSITION', 'one side''s meeting cannot be reopened');

select test.become('gia');
select is((app_public.confirm_match(test.match('gia'))).status, 'accepted', 'one side''s wish to go on is not enough');
select is((app_public.current_task()).waiting_on, 'other_party', 'they wait for the other');
select test.become('hana');
select is((app_public.confirm_match(test.match('gia'))).status, 'confirmed', 'both are');

select test.fails($$select app_public.sign_agreement(test.match('gia'), 'Hana', 1)$$, 'INVALID_TRANSITION', 'an agreement needs dates');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 30);
select test.fails($$select app_public.sign_agreement(test.match('gia'), 'Hana', 1)$$, 'CONFLICT', 'nobody signs a revision they have not read');
select test.fails($$select app_public.sign_agreement(test.match('gia'), 'Gia', 2)$$, 'INVALID_INPUT', 'nobody signs as someone else');
select app_public.sign_agreement(test.match('gia'), 'Hana', 2), app_public.sign_agreement(test.match('gia'), 'Hana', 2), test.become('gia');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 30);
select is((select count(*)::int from app_public.agreement_signatures), 1, 'saving the same words clears nothing');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 30, 'The cat stays.');
select is_empty('select from app_public.agreement_signatures', 'any change clears earlier signatures');

select test.become(p), app_public.sign_agreement(test.match('gia'), p, 3) from unnest('{gia, hana}'::text[]) p;
select is(test.statuses('gia'), 'complete complete complete complete start/staff', 'with two signatures it waits on staff');
select test.become('carl');
select test.fails($$select app_public.sign_agreement(test.match('gia'), 'Carl', 3)$$, 'FORBIDDEN', 'not on just any coordinator');
select test.become('cora');
select app_public.sign_agreement(test.match('gia'), 'Cora', 3);
select is(test.statuses('gia') || ' ' || test.statuses('hana'), btrim(repeat('complete ', 10)), 'the third signature completes both workflows');
select is((select count(distinct content_hash)::int from app_public.agreement_signatures), 1, 'all three signed one document');

select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 60);
select is(test.match_status('gia') || ' ' || test.statuses('hana'), 'confirmed complete complete complete complete more_information_needed/participant',
  'a change after that reopens both tasks');
select test.fails($$select app_public.start_stay(test.match('gia'))$$, 'INVALID_TRANSITION', 'and no stay starts until all have signed again');
select test.reach('gia', 'hana', 'agreed');
set constraints all immediate;
select bag_eq($$select c.id from app_public.cases c where app_public.cases_is_moving_in(c)$$, array[test.id('gia'), test.id('hana')],
  'the caseload tells those who have signed from those who are done');
set constraints all deferred;
select test.fails($$select app_public.start_stay(test.match('gia'), '0026-12-01')$$, 'INVALID_INPUT', 'a mistyped year is not taken as the start');
