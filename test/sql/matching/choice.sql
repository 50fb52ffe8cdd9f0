select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest', '{"pets": true}'), test.ready('hana', 'host', '{"pets": true}'), test.ready('hal', 'host');
select is(test.statuses('hal'), 'complete complete start/other_party locked locked', 'a ready host waits on a guest');

select test.clear_mail(), test.become('gia');
select app_public.choose_host(test.home('hal')), app_public.choose_host(test.home('hal'));
select is(test.mail('hal@example.org'), '{host_asked}', 'choosing asks the host, once');
select is(test.statuses('gia') || ' | ' || test.statuses('hal'),
  'complete complete start/other_party locked locked | complete complete start/participant locked locked', 'and gives them the turn');
select test.fails($$select app_public.choose_host(test.home('hana'))$$, 'INVALID_TRANSITION', 'a guest has one match at a time');
select is((app_public.accept_match(test.match('gia'))).status, 'chosen', 'a guest cannot accept for the host');
select is(test.candidates('gus'), '{}', 'the held place is offered to nobody else');

select test.become('hal');
select app_public.cancel_match(test.match('gia'), 'Too noisy'), app_public.cancel_match(test.match('gia'));
select is(test.statuses('gia') || ' | ' || test.statuses('hal'),
  'complete complete start/participant locked locked | complete complete start/other_party locked locked', 'declining returns both to matching');
select is(test.candidates('gus'), '{hal}', 'and frees the place');
select is(test.candidates('gia'), '{hana}', 'but not for the guest who was declined');

select test.reach('gus', 'hal', 'chosen'), test.become_owner();
select app_private.expire_holds(now() + interval '47 hours');
select is(test.match_status('gus'), 'chosen', 'a hold lasts its hours');
update app_public.matches set held_until = now() where id = test.match('gus');
select test.become('hal');
select test.fails($$select app_public.accept_match(test.match('gus'))$$, 'INVALID_TRANSITION', 'and no longer, even before it is swept');
select test.become_owner();
select app_private.expire_holds();
select is(test.candidates('gus'), '{hal}', 'then the place is free to choose again');

select test.reach('gus', 'hal', 'confirmed'), test.become('gus');
select app_public.cancel_match(test.match('gus'), 'Changed my mind');
select is(test.statuses('gus') || ' | ' || test.statuses('hal'),
  'complete complete start/participant locked locked | complete complete start/other_party locked locked', 'backing out later gives both fresh tasks');
select results_eq($$select ref, status::text from app_public.tasks where match_id = test.match('gus') order by position$$,
  $$values ('match', 'complete'), ('meet', 'complete'), ('agreement', 'locked')$$, 'and the used ones stay as history');

select test.become('cora');
select test.fails($$select app_public.waive_task(test.task('gus', 'match'), 'Skip')$$, 'INVALID_TRANSITION', 'a match task cannot be waived');
select test.fails($$select app_public.propose_match(test.id('gus'), test.id('hana'))$$, 'CONFLICT', 'staff cannot pass over an exclusion silently');
select test.fails($$select app_public.propose_match(test.id('gus'), test.id('hana'), '{pets}')$$, 'INVALID_INPUT', 'an override needs a reason');
select app_public.propose_match(test.id('gus'), test.id('hana'), '{pets}', 'A goldfish');
select results_eq('select rule_ref, reason, actor_id from app_public.rule_overrides', $$values ('pets', 'A goldfish', test.id('cora'))$$, 'which is recorded');
select test.become('hana');
select test.fails($$select app_public.accept_match(test.match('gus'))$$, 'NOT_FOUND', 'the host hears nothing until the guest agrees');
select test.become('gus');
select is((app_public.accept_match(test.match('gus'))).status, 'chosen', 'and then is asked');
select app_public.withdraw_enrollment(test.enrollment('gus'));
select is(test.match_status('gus') || ' ' || test.statuses('hana'), 'cancelled complete complete start/other_party locked locked',
  'withdrawing from the programme cancels the match');

select test.reach('gia', 'hana', 'accepted'), test.become_owner();
select test.fails($$insert into app_public.matches (provider_id, guest_id, host_id, status) values (test.provider(), test.id('gus'), test.id('hana'), 'accepted')$$,
  '23514', 'a constraint holds the capacity');
select test.fails($$insert into app_public.matches (provider_id, guest_id, host_id, status) values (test.provider(), test.id('gia'), test.id('hal'), 'accepted')$$,
  '23505', 'and one live match a guest');
select test.become('cora');
select app_public.deactivate_person(test.id('hana'));
select is(test.match_status('gia'), 'cancelled', 'deactivating a side cancels the match');
