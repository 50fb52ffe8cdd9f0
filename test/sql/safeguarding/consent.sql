select test.cast(test.minors_program());
select test.add_person('abe', 'admin'), test.ready('hana', 'host', '{"rooms": 9}');

-- A new guest of 16 who names a guardian, and sends the request if there is an address.
create function test.minor(handle text, email text default null) returns void language sql as $$
  select test.become_owner(), test.add_person(handle, 'guest', 'cora');
  select test.enter_age(handle, '16 years'), test.ready(handle, 'guest');
  select test.submit(handle, 'guardian', case when email is null then '{}' else jsonb_build_object('name', 'Parent ' || handle, 'email', email) end);
  select app_public.send_form_requests(test.task(handle, 'consent')) where email is not null;
$$;
create function test.request_of(handle text) returns uuid language sql security definer
as $$ select q.id from app_public.form_requests q where q.person_id = test.id(handle) and q.is_current $$;

grant execute on function test.minor, test.request_of to hosthome_api;

select test.enter_age('gia', '18 years'), test.ready('gia', 'guest');
select lives_ok($$select test.reach('gia', 'hana', 'staying')$$, 'an adult needs no consent');
select is(test.held('gus'), 'consent_missing', 'someone of unknown age does');

-- A waiver.
select test.minor('wes', 'wes.parent@example.org');
select test.become('cora'), app_public.waive_task(test.task('wes', 'consent'), 'In a hurry');
select test.reach('wes', 'hana', 'accepted');
select test.become('cora'), app_public.complete_task(test.match_task(test.match('wes'), 'wes', 'meet'));
select test.become('wes');
select test.fails($$select app_public.confirm_match(test.match('wes'))$$, 'CONFLICT', 'a coordinator''s waiver gets a minor no further than the meeting');
select test.become('hana');
select throws_ok($$select app_public.confirm_match(test.match('wes'))$$, test.state('CONFLICT'),
  'This match is on hold. Your coordinator will be in touch.', 'the host is not told why');
select ok(app_public.matches_on_hold(m), 'only that it is on hold') from app_public.matches m where m.id = test.match('wes');
select is_empty('select from app_public.form_requests', 'and reads nothing of the guardian');
select test.enter_age('wes', '18 years'), test.tend();
select is(test.held('wes'), 'birth_date_changed', 'nor does a new date of birth lift the need');
select is(test.alerts('wes'), 'guest_held:important', 'and it raises an alert');

-- A yes, through a stay.
select test.minor('yan', 'yan.parent@example.org'), test.guardian_says('yan', true);
select lives_ok($$select test.reach('yan', 'hana', 'staying')$$, 'with a signed consent a minor moves in');
select is(test.held('yan', '6 months') || '/' || test.held('yan', '6 months 1 day'), '/consent_expired', 'it lasts six months');
select is(test.held('yan', '2 years 1 day'), '', 'and the need ends at 18');
select test.commit_alerts(), test.tend('7 months'), test.become('cora');
select alike(test.alerts('yan'), '%guest_held:important%', 'a lapse in a stay raises an alert');
select app_public.withdraw_consent(test.id('yan'), 'The parent rang') from generate_series(1, 2);
select alike(test.alerts('yan'), 'guest_held:urgent%', 'a withdrawal raises an urgent one');
select is((select count(*) from app_public.safety_records where kind = 'consent_withdrawn'), 1::bigint, 'and is recorded once');
select is(test.match_status('yan'), 'staying', 'neither ends the stay');
select test.fails($$select app_public.extend_stay(test.match('yan'), test.today() + 200)$$, 'CONFLICT', 'but it is not extended');
select test.fails($$select app_public.withdraw_consent(test.id('gia'), 'Why')$$, 'INVALID_TRANSITION', 'there must be a consent to withdraw');

-- Withdrawn between the meeting and the move.
select test.minor('mo', 'mo.parent@example.org'), test.guardian_says('mo', true), test.reach('mo', 'hana', 'agreed');
select test.become('cora'), app_public.withdraw_consent(test.id('mo'), 'The parent rang');
select test.fails($$select app_public.start_stay(test.match('mo'))$$, 'CONFLICT', 'a signed agreement is not enough to move in');
select is((select app_public.matches_actions(m) from app_public.matches m where m.id = test.match('mo')), '{cancel_match}', 'and no step is offered');
select app_public.reopen_task(test.main_task('mo', 'consent')), test.become('mo'), app_public.send_form_requests(test.main_task('mo', 'consent'));
select test.guardian_says('mo', true);
select is(test.held('mo'), '', 'the guardian can consent again');

-- Answers that do not count.
select test.minor('noa', 'noa.parent@example.org'), test.guardian_says('noa', false);
select is(test.held('noa'), 'consent_refused', 'a no is not consent');
select test.become('cora'), app_public.reopen_task(test.task('noa', 'consent')), app_public.reopen_task(test.task('noa', 'guardian'));
select test.submit('noa', 'guardian', '{"name": "Parent two", "email": "other.parent@example.org"}');
select app_public.send_form_requests(test.task('noa', 'consent')), test.guardian_says('two', true);
select is(test.held('noa'), 'consent_refused', 'and another''s yes does not undo it');
select test.minor('own', 'own+mum@example.org');
select is(test.request_token('Parent own'), null, 'a guest gets no link in their own mailbox');
select test.minor('hob', 'hana+x@example.org'), test.guardian_says('hob', true);
select is(test.held('hob'), 'consent_doubtful', 'a host''s signature does not count');
select test.minor('pat', 'pat.parent@example.org'), test.become('cora');
select app_public.take_form_request(test.request_of('pat'), '{"agrees": true}');
select app_public.submit_taken_form_request(test.request_of('pat'), '{"sign": "Parent pat"}', test.upload('cora'));
select is(test.held('pat'), 'consent_by_staff', 'nor does a coordinator''s paper');

-- Not safe to ask.
select test.tend(), test.clear_mail(), test.minor('una'), test.tend(), test.become('cora');
select is(test.held('una'), 'no_guardian', 'a guest can name nobody');
select is(test.request_of('una'), null, 'nothing is then sent');
select is(test.mail('abe@example.org'), '{alert}', 'and the admins hear of it');
select test.except('una', 'no_guardian');
select lives_ok($$select test.reach('una', 'hana', 'staying')$$, 'with an admin''s exception they move in');
select is(test.held('una', '6 months 1 day'), 'no_guardian', 'it lasts as long as a consent');

-- The guest says stop.
select test.minor('sid', 'sid.parent@example.org'), app_public.stop_form_request(test.request_of('sid')), test.become('ada');
select test.fails($$select app_public.resend_form_request(test.request_of('sid'))$$, 'FORBIDDEN', 'staff cannot send a request that the guest stopped');
select is((select waiting_on from app_public.tasks where id = test.task('sid', 'consent')), 'staff', 'and the guest is not urged to');
select test.except('sid', 'consent_missing');
select is(test.candidates('sid'), '{hana}', 'an exception closes the step, and the guest goes on');

select test.become('ada');
select is((app_public.check_workflow(jsonb_set(test.minors_program() #> '{workflows, 0}', path, value)))[1].path, 'groups[0].tasks[3].' || place, what)
from (values
  ('{groups, 0, tasks, 3, guardianConsent, field}'::text[], '"sign"'::jsonb, 'guardianConsent.field', 'the key must name a yes or no question'),
  ('{groups, 0, tasks, 3, ask}', '{"from": "guardian", "name": "name", "email": "email"}', 'ask', 'and a guardian cannot be asked unbeknown to the guest')) t (path, value, place, what);
