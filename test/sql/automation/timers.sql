select test.cast();
create function test.fire(after interval) returns void language plpgsql
as $$ begin perform test.settle(); perform app_private.fire_timers(now() + after); end $$;
create function test.timers(handle text) returns text[] language sql security definer
as $$ select array(select name from app_private.timers where enrollment_id = test.enrollment(handle) order by 1) $$;
-- The transaction's clock stands still, so a later save is dated by hand.
create function test.save_after(handle text, after interval) returns void language sql as $$
  select test.become(handle); select app_public.save_form_response(test.task(handle), '{"story": "More"}');
  select test.become_owner(); update app_public.form_responses set updated_at = now() + after where id = test.response(handle);
$$;
grant execute on all functions in schema test to hosthome_api;

select test.join_with_rules('ivy', '[
  {"ref": "nudge", "on": "inactivity", "after": "3 days", "do": [{"action": "notify", "to": "participant", "text": "reminder"}]},
  {"ref": "slow", "on": "inactivity", "after": "1 week", "waitingOn": "staff", "task": "apply", "do": [{"action": "add_note", "text": "Slow"}]}]');
select test.fire('71 hours');
select is(test.runs('ivy'), '', 'a timer waits for its time');
select test.save_after('ivy', '2 days'), test.fire('4 days');
select is(test.runs('ivy'), '', 'a save starts the wait afresh');
select test.fire('5 days');
select is((test.mail('ivy@example.org'))[2:], '{reminder}', 'three idle days bring a reminder');
select test.fire('9 days'), test.fire('13 days');
select is(test.runs('ivy'), 'nudge:done', 'one for each spell');
select test.save_after('ivy', '14 days'), test.fire('16 days'), test.fire('17 days');
select is(test.runs('ivy'), 'nudge:done nudge:done', 'and another after the next');
select test.submit('ivy');
select is(test.timers('ivy'), '{slow}', 'submitting ends the person''s timer and starts staff''s');
select test.become('cora'), app_public.pause_enrollment(test.enrollment('ivy'));
select is(test.timers('ivy'), '{}', 'a pause cancels inactivity');
select app_public.resume_enrollment(test.enrollment('ivy')), test.fire('8 days');
select is(test.runs('ivy'), 'nudge:done nudge:done slow:done', 'and resuming starts it again');
select test.become('ada'), app_public.move_enrollments(test.workflow('guest'), array[test.enrollment('gia')]);
select is(test.timers('gia'), '{nudge}', 'a move brings the new version''s timers');

select test.join_with_rules('jo', '[
  {"ref": "start", "on": "enrollment_created", "do": [{"action": "start_timer", "timer": "late", "after": "10 days", "until": "apply"}]},
  {"ref": "late", "on": "timer", "timer": "late", "do": [{"action": "start_timer", "timer": "late", "after": "10 days"}]}]');
select test.add_person(h, 'guest', 'cora') from unnest('{kim, lee, max}'::text[]) h;
select test.settle(), test.submit('kim'), test.approve('kim');
select app_public.withdraw_enrollment(test.enrollment('lee')), app_public.pause_enrollment(test.enrollment('max'));
select test.fire('10 days'), test.fire('19 days');
select is(test.runs('jo'), 'start:done late:done', 'a started timer fires, and a restart counts from then');
select is(test.timers('kim') || test.timers('lee'), '{}', 'completing its task or withdrawing cancels it');
select is(test.runs('max'), 'start:done', 'it waits during a pause');
select test.become('cora'), app_public.resume_enrollment(test.enrollment('max')), test.fire('19 days');
select is(test.runs('max'), 'start:done late:done', 'and fires afterwards');

select test.join_with_rules('ned', '[{"ref": "renew", "on": "check_expiring", "before": "30 days",
  "do": [{"action": "notify", "to": "coordinator", "text": "check_expiring"}]}]');
select test.become('cora'), app_public.waive_task(test.task('ned', ref), 'Not needed') from unnest('{apply, interview, training, survey}'::text[]) ref;
select app_public.record_check(test.task('ned', 'vetting'), 'passed', expires_on => current_date + 100);
select app_public.record_check(test.task('ned', 'vetting'), 'passed', expires_on => current_date + 200);
select test.fire('168 days');
select is(test.runs('ned'), '', 'renewing a check moves its timer');
select test.fire('171 days'), test.fire('180 days');
select is(array(select body from app_public.notifications where topic = 'check_expiring'),
  array[format('“Vetting” for Ned is valid until %s, and needs renewing.', current_date + 200)], 'it fires once, though the enrollment is complete');
select test.become('cora'), app_public.record_check(test.task('ned', 'vetting'), 'passed', expires_on => current_date + 300);
select app_public.reopen_task(test.task('ned', 'vetting'));
select is(test.timers('ned'), '{}', 'reopening the check cancels it');

select test.join_with_rules('oli', '[{"ref": "slow", "on": "inactivity", "after": "3 days", "waitingOn": "staff", "task": "interview",
  "do": [{"action": "add_note", "text": "Slow"}]}]');
select test.add_person('pam', 'guest', 'cora'), test.skip_to('oli', 'interview'), test.skip_to('pam', 'interview');
select test.offer('Hall', 30), test.offer('Yard', 31), test.book('oli', 'Hall'), test.book('pam', 'Yard'), test.fire('4 days');
select is(test.runs('oli'), '', 'waiting for a booked time is not being idle');
select test.become('cora'), app_public.cancel_slot(test.slot('Yard')), test.fire('8 days');
select is(test.runs('pam'), 'slow:done', 'unless the booking is cancelled');
select test.fire('35 days');
select is(test.runs('oli'), 'slow:done', 'or its time has passed with nothing recorded');
