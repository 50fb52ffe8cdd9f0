select test.cast(test.matching_program());
select test.add_at_desk('dee'), test.add_at_desk('hal', 'host'), test.ready('hana', 'host'), test.ready('gia', 'guest');
select test.become('cora');
select app_public.submit_form_response(test.task(p, 'apply')) from unnest('{dee, hal}'::text[]) p;
select app_public.complete_task(test.task(p, 'vetting')) from unnest('{dee, hal}'::text[]) p;

select test.fails($$select app_public.choose_host(test.home('hal'), test.id('gia'))$$, 'FORBIDDEN', 'staff do not choose for someone who has not allowed it');
select test.become('gia');
select test.fails($$select app_public.choose_host(test.home('hal'), test.id('dee'))$$, 'NOT_FOUND', 'nor does one guest for another');
select test.become('cora'), app_public.choose_host(test.home('hana'), test.id('dee'));
select test.fails($$select app_public.accept_match(test.match('dee'), test.id('hana'))$$, 'FORBIDDEN', 'a host with a sign-in answers for themselves');
select test.fails($$select app_public.accept_match(test.match('dee'), test.id('hal'))$$, 'NOT_FOUND', 'only a side of the match answers');
select is((app_public.cancel_match(test.match('dee'), null, test.id('dee'))).cancelled_by, 'guest', 'a no is recorded as the person''s');

select app_public.choose_host(test.home('hal'), test.id('dee'));
select is(app_public.matches_assisted_actions(m, 'host'), '{accept,cancel_match}', 'staff are offered the host''s answer') from app_public.matches m where live;
select app_public.accept_match(test.match('dee'), test.id('hal'));
select test.fails($$select app_public.confirm_match(test.match('dee'), test.id('dee'))$$, 'TASK_LOCKED', 'the meeting still comes first');
select app_public.complete_task(test.task('dee', 'meet'));
select app_public.confirm_match(test.match('dee'), test.id(p)) from unnest('{dee, hal}'::text[]) p;
select results_eq($$select details ->> 'decision', actor_id from app_public.events where person_id = test.id('hal') and kind = 'answer_recorded' order by created_at$$,
  $$values ('accept', test.id('cora')), ('confirm', test.id('cora'))$$, 'the history says who recorded each answer');

select app_public.edit_agreement(test.match('dee'), test.today(), test.today() + 30);
select test.upload('cora', 'old.pdf');
select app_public.sign_on_paper(test.task('hal', 'agreement'), 2, '{"agreement": "Hal"}', test.file('cora', 'old.pdf'));
select test.hand_over('cora', test.task('dee', 'agreement'));
select ok(app_public.document_to_sign(current_setting('test.grant'))::text ~ 'Be kind', 'the grant reads the agreement');
select test.become('cora'), app_public.edit_agreement(test.match('dee'), test.today(), test.today() + 60);
select is(test.file('hal', 'old.pdf'), null, 'a changed agreement loses its paper copy');
select test.fails($$select app_public.sign_in_person(current_setting('test.grant'), '{"agreement": "Dee"}')$$, 'CONFLICT', 'and is not signed unread');

select test.hand_over('cora', test.task('dee', 'agreement'));
select app_public.sign_in_person(current_setting('test.grant'), '{"agreement": "Dee"}');
select test.upload('cora', 'new.pdf');
select test.fails($$select app_public.pause_for_safety(test.home('hal'), 'A made-up worry');
  select app_public.sign_on_paper(test.task('hal', 'agreement'), 3, '{"agreement": "Hal"}', test.file('cora', 'new.pdf'))$$,
  'CONFLICT', 'a hold stops a signature on paper too');
select app_public.sign_on_paper(test.task('hal', 'agreement'), 3, '{"agreement": "Hal"}', test.file('cora', 'new.pdf'));
select app_public.sign_agreement(test.match('dee'), 'Cora', 3), app_public.start_stay(test.match('dee'));
select is((select array_agg(method::text order by party) from app_public.agreement_signatures), '{in_person,paper,own_sign_in}', 'each signature says how it was given');
select is(test.match_status('dee'), 'staying', 'two people who never sign in reach a stay');

select test.become_owner();
select app_private.start_due_check_ins(now() + interval '8 days');
select app_private.refresh_case(test.id('dee')), test.become('cora');
select is((select tab from app_public.cases where id = test.id('dee')), 'staff_turn', 'their check-in is staff''s turn');
select is((app_public.submit_form_response(id)).status, 'submitted', 'and staff take it')
from app_public.tasks where person_id = test.id('dee') and ref = '$check-in';
