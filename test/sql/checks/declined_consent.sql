select test.cast(test.household_program());
select test.submit('hana', answers => '{"adults": [{"adult": "Al", "mail": "al@example.org"}]}');
select app_public.decline_form_request(test.request_token('Al')), test.become('cora');
select is(test.alerts('hana'), 'household_change:important', 'an adult who declines a check raises an alert');
select app_public.record_check(test.task('hana', 'vetting'), 'passed');
select matches(test.unfit('hana'), 'missing_check', 'and the home stays unfit');

select test.become('hana');
select test.fails(call, 'FORBIDDEN', 'the host cannot have them asked again by ' || what) from (values
  ($$select app_public.ask_member_consent(test.member('Al'), 'second@example.org')$$, 'giving another address'),
  ($$select app_public.resend_form_request(test.request('Al'))$$, 'resending the request'),
  ($$select app_public.replace_form_request(test.request('Al'), 'Al', 'second@example.org')$$, 'replacing it')) t (call, what);
select test.become('cora');
select is((app_public.replace_form_request(test.request('Al'), 'Al', 'work@example.org')).status::text, 'sent', 'staff can');
