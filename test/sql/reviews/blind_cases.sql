select test.cast(test.program_with('{1, tasks, 1}', '{"review": [{"title": "Screening", "blind": true}]}'));
select test.add_person('cleo', 'coordinator'), test.become('cora');
select app_public.assign_coordinator(array[test.id('gia')], test.id('carl'));
select test.skip_to('gia', 'survey', 'carl'), test.submit('gia', 'survey', '{}');
select is(test.queue('cora'), '{}', 'someone who was the coordinator before the task opened is not blind');
select is(cardinality(test.queue('cleo')), 1, 'someone who never was is');
select test.fails($$select app_public.assign_coordinator(array[test.id('gia')], test.id('cleo'))$$, 'NOT_FOUND',
  'and cannot lift the veil by taking the case');

select test.add_applicant('zelda', '[{"title": "Screening", "blind": true, "reviewers": ["ada@example.org"]}]'), test.become('ada');
select is(app_public.hand_over_caseload(test.id('cora'), test.id('ada')), 2, 'a named admin takes over the cases that they can see');
select is_empty($$select from app_public.people where id = test.id('zelda')$$, 'and the applicant stays hidden');
select is(app_public.hand_over_caseload(test.id('cora'), test.id('carl')), 1, 'but can be handed to someone else');
