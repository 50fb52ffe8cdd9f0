select test.cast(test.matching_program());
select test.add_approval_step(), test.ready('gia', 'guest'), test.ready('hal', 'host');

select is(test.ways_to_offer('hal', 'gia', 'cora'), '{}', 'no mutation lets the coordinator who did the checks get the host offered');
select is(test.ways_to_offer('hal', 'gia', 'carl'), '{decide_approval}', 'and a colleague has one way, which is to approve');
select is(test.candidates('gia'), '{}', 'until then no guest sees the home');
select test.become('cora');
select test.fails($$select app_public.propose_match(test.id('gia'), test.id('hal'))$$, 'NOT_FOUND', 'nor can it be proposed');

select test.keep_token('script', app_public.create_api_token('Script', 'full'));
select test.fails($$select test.give_approval('hal', 'script')$$, 'FORBIDDEN', 'her API token is no second person');

select test.give_approval('hal');
select is(test.candidates('gia'), '{hal}', 'approval offers the home');

select test.become('cora'), app_public.record_check(test.task('hal', 'vetting'), 'passed', evidence => 'Renewed');
select ok(test.is_fit('hal'), 'a renewal leaves it standing');
select app_public.update_person(test.id('hal'), name => 'Hal Madeup');
select ok(test.is_fit('hal'), 'and so does a fuller name');
select app_public.update_person(test.id('hal'), name => 'Rex Other');
select is(test.ways_to_offer('hal', 'gia', 'cora'), '{}', 'but she cannot pass it on to somebody else');

select test.give_approval('hal'), test.become('cora'), app_public.clone_form(test.task('hal'));
select test.submit('hal', answers => '{"rooms": 3}');
select is(test.statuses('hal'), 'complete complete more_information_needed/staff locked locked locked', 'a changed application is approved afresh');
select is(test.ways_to_offer('hal', 'gia', 'cora'), '{}', 'and not by her');

select test.give_approval('hal'), test.become('cora'), app_public.reopen_task(test.task('hal', 'vetting')), test.complete('hal', 'vetting');
select is(test.candidates('gia'), '{}', 'so is a check that was reopened');

select test.become('cora'), app_public.withdraw_enrollment(test.enrollment('hal')), app_public.enroll_person(test.id('hal'));
select test.ready('hal', 'host');
select is(test.ways_to_offer('hal', 'gia', 'cora'), '{}', 'enrolling the host again is no way round');

select test.add_at_desk('dan', 'host'), test.become('ada');
select app_public.save_form_response(test.task('dan'), '{"rooms": 1}'), test.become('cora'), app_public.submit_form_response(test.task('dan'));
select test.complete('dan', 'vetting');
select test.fails($$select test.give_approval('dan', 'ada')$$, 'FORBIDDEN', 'whoever typed the application does not approve it');
select lives_ok($$select test.give_approval('dan', 'carl')$$, 'someone who did not can');
