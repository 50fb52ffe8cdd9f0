select test.cast();
select test.add_person('hal', 'host'), test.clear_mail(), test.become('carl');

select is((app_public.claim_host(test.id('hal'))).coordinator_id, test.id('carl'), 'a coordinator claims a host who has none');
select app_public.claim_host(test.id('hal'));
select is(test.mail('hal@example.org'), '{new_coordinator}', 'the host is told, once');
select test.fails($$select app_public.claim_host(test.id('hana'))$$, 'CONFLICT', 'a host who has a coordinator cannot be claimed');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia')], test.id('carl'))$$, 'FORBIDDEN',
  'a coordinator cannot take a colleague''s case');

select test.become('cora');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia'), test.id('sol')], test.id('carl'))$$, 'NOT_FOUND',
  'one unknown person stops the whole assignment');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia')], test.id('gus'))$$, 'INVALID_INPUT', 'a guest cannot coordinate');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia')], test.id('sam'))$$, 'INVALID_INPUT', 'nor another provider''s staff');
select is(app_public.assign_coordinator(array[test.id('gia'), test.id('gus'), test.id('gia')], test.id('carl'), 'Leave'), 2,
  'a coordinator hands on their own cases');
select is(app_public.assign_coordinator(array[test.id('gia'), test.id('gus')], test.id('carl')), 0, 'a retry changes nothing');
select is(test.mail('carl@example.org'), '{cases_assigned}', 'many cases make one message');
select ok(not app_hidden.is_entrusted_with(test.id('gia')), 'the right to restricted answers goes with the case');

select test.become_owner();
select is(app_private.least_loaded_coordinator(test.provider()), test.id('cora'), 'the least loaded coordinator comes before an idle admin');

select test.become('ada');
select test.fails($$select app_public.deactivate_person(test.id('carl'))$$, 'CONFLICT', 'a coordinator with open cases cannot be deactivated');
select app_public.withdraw_enrollment(test.enrollment('gus'));
select is(app_public.hand_over_caseload(test.id('carl'), test.id('cora')), 2, 'the open cases are handed over');
select is((app_public.deactivate_person(test.id('carl'))).status, 'deactivated', 'and then they can be');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia')], test.id('carl'))$$, 'INVALID_INPUT', 'a deactivated coordinator gets no cases');
