select test.cast(test.matching_program());
-- Months pass here with no contact logged. no_contact.sql tests that alert.
update app_public.providers set contact_days = null;
select test.ready('gia', 'guest'), test.ready('hana', 'host', '{"rooms": 2}'), test.clear_mail();

select test.become('gus');
select app_public.raise_concern(null, 'My stepdad has found me') from generate_series(1, 2);
select is_empty('select from app_public.alerts', 'the person never sees the alert');
select test.become('cora');
select is(test.alerts('gus'), 'concern:urgent', 'a concern needs no match, and a retry makes no second alert');
select is(array[test.mail('cora@example.org'), test.mail('ada@example.org')], '{{concern_raised}, {concern_raised}}',
  'the coordinator and the admins are told at once');
select is(test.mail('carl@example.org'), '{}', 'other coordinators are not');
select test.become_owner(), test.tend('59 minutes'), test.tend('61 minutes'), test.tend('62 minutes'), test.tend('122 minutes');
select is(test.mail('ada@example.org'), '{concern_raised, alert_unacknowledged, alert_unacknowledged}', 'and again every hour');
select test.become('carl');
select is_empty('select from app_public.open_alerts(mine => true)', 'it is not on a colleague''s own list');
select app_public.acknowledge_alert(test.alert('gus', 'concern'));
select is((app_public.alerts_owner(a)).id, test.id('carl'), 'until they take it on') from app_public.open_alerts(mine => true) a;
select test.become_owner(), test.clear_mail(), test.tend('5 hours'), test.become('cora');
select is(test.mail('ada@example.org'), '{}', 'which stops the messages');
select test.fails($$select app_public.resolve_alert(test.alert('gus', 'concern'), '')$$, 'INVALID_INPUT', 'resolving takes a note');
select app_public.resolve_alert(test.alert('gus', 'concern'), 'Moved him to a shelter') from generate_series(1, 2);
select isnt((select resolved_at from app_public.concerns), null, 'and closes the concern too');
select test.fails($$select app_public.resolve_alert(test.alert('gus', 'concern'), 'Other words')$$, 'CONFLICT', 'a second note is not silently dropped');

select test.become('gus'), app_public.withdraw_enrollment(test.enrollment('gus')), app_public.raise_concern(null, 'Again');
select test.list_cases(), test.become('cora');
select is((select tab from app_public.cases where id = test.id('gus')), 'staff_turn', 'a case with an open alert is not closed');
select app_public.resolve_alert(test.alert('gus', 'concern'), 'Rang him'), test.list_cases();
select is((select tab from app_public.cases where id = test.id('gus')), 'closed', 'until that is resolved');

select test.become_owner();
create function test.reset_password(email text) returns void language sql as $$
  select app_public.request_password_reset(email);
  select app_public.reset_password(test.mailed_token(email), 'a made-up passphrase'), test.become('cora');
$$;
grant execute on function test.reset_password to hosthome_api;
select test.reset_password('gus@example.org');
select is(test.alerts('gus'), '', 'a password reset is no alarm');
select app_public.request_password_reset('gus@example.org'), set_config('test.link', test.mailed_token('gus@example.org'), true);
select app_public.set_reach('{}', person_id => test.id('gus'));
select is((app_public.reset_password(current_setting('test.link'), 'another made-up phrase')).token, null,
  'a link that lies in a mailbox stops working once the mailbox is marked unsafe');
select app_public.request_password_reset('gus@example.org'), test.become('cora');
select is(test.alerts('gus'), 'unsafe_reset:important', 'and staff hear once that someone tried');

select test.reach('gia', 'hana', 'agreed'), test.tend(), test.become('cora');
select is(test.alerts('gia'), '', 'a match in good order raises nothing');
select test.tend('2 days');
select is(test.alerts('gia'), 'stay_not_started:important', 'a signed agreement whose first day has passed does');
select test.reach('gia', 'hana', 'staying');
select is(test.alerts('gia'), '', 'and starting the stay settles it');

select test.ready('gil', 'guest'), test.reach('gil', 'hana', 'accepted');
select test.become('gil'), app_public.cancel_match(test.match('gil'));
select test.become('cora');
select is(test.alerts('gia'), '', 'a host''s other match coming and going is no alarm');

select test.become_owner();
select app_private.start_due_check_ins(now() + interval '8 days'), test.tend('2 days'), test.become('cora');
select is(test.alerts('gia'), '', 'a check-in has three days');
select test.tend('4 days');
select is(test.alerts('gia'), 'check_in_missed:important check_in_missed:routine', 'then each side''s is missed');
select test.become(p), app_public.submit_form_response(test.check_in(p)) from unnest('{gia, hana}'::text[]) p;
select test.become('cora'), test.tend('92 days');
select is(test.alerts('gia'), 'stay_overdue:important', 'answering settles those, and a stay past its end raises one');
select app_public.extend_stay(test.match('gia'), test.today() + 400);
select app_public.record_check(test.main_task('hana', 'vetting'), 'passed', expires_on => test.today() + 100), test.tend('102 days');
select is(test.alerts('gia'), 'host_unfit:urgent', 'a check that runs out during a stay is urgent');
select test.fails($$select app_public.resolve_alert(test.alert('gia', 'host_unfit'), 'Noted')$$, 'FORBIDDEN',
  'a coordinator cannot close that while it lasts');
select app_public.record_check(test.main_task('hana', 'vetting'), 'passed', expires_on => test.today() + 500), test.tend('102 days');
select lives_ok($$select app_public.resolve_alert(test.alert('gia', 'host_unfit'), 'Renewed')$$, 'but can once it is renewed');

select app_public.deactivate_person(test.id('hana'));
select is(test.alerts('gia'), 'host_unfit:urgent', 'deactivating a host during a stay raises one');
select test.become('ada'), app_public.resolve_alert(test.alert('gia', 'host_unfit'), 'She moves out on Friday'), test.tend();
select is(test.alerts('gia'), '', 'what an admin resolved does not come back');
select test.give_password('hana'), app_public.reactivate_person(test.id('hana')), test.commit_alerts();
select app_public.deactivate_person(test.id('hana'));
select is(test.alerts('gia'), 'host_unfit:urgent', 'unless it happens again');

select app_public.resolve_alert(test.alert('gia', 'host_unfit'), 'Known'), app_public.deactivate_person(test.id('gia')), test.tend();
select is(test.alerts('gia'), 'guest_locked_out:important', 'a guest who can no longer sign in from their stay is not forgotten');
