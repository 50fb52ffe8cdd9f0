select test.cast();
select test.add_person('cleo', 'coordinator');
select test.add_applicant('ann', '[{"title": "Screening"}, {"title": "Decision", "reviewers": ["carl@example.org"]}]');
select test.submit('ann'), test.clear_mail(), test.decide('carl', 'ann', 'approve');
select is(test.queue('cleo'), array[test.review('ann')], 'when the only named reviewer decided an earlier level, other staff may take it');
select is(test.mail('cleo@example.org'), '{review_needed}', 'and are told');
select test.fails($$select test.decide('carl', 'ann', 'approve')$$, 'FORBIDDEN', 'the named reviewer still does not decide two levels');
select lives_ok($$select test.decide('cleo', 'ann', 'approve')$$, 'a stand-in decides it');

select test.add_applicant('bea', '[
  {"title": "Screening", "blind": true, "reviewers": ["carl@example.org"]},
  {"title": "Decision", "blind": true, "reviewers": ["carl@example.org"]}]'), test.become('cleo');
select is_empty($$select from app_public.people where id = test.id('bea')$$,
  'those who may have to stand in at a blind level are blind from the moment the task opens');
select test.submit('bea');
select test.fails($$select test.decide('cleo', 'bea', 'approve')$$, 'FORBIDDEN', 'but do not review while a named reviewer can');
select test.decide('carl', 'bea', 'approve');
select test.fails(format($$select test.decide(%L, 'bea', 'approve')$$, who), 'FORBIDDEN', why || ' does not stand in at a blind level')
from (values ('cora', 'the applicant''s coordinator'), ('ada', 'an admin')) v (who, why);
select test.become('cleo');
select is_empty($$select from app_public.people where id = test.id('bea')$$, 'the stand-in is still blind');
select lives_ok($$select test.decide('cleo', 'bea', 'approve')$$, 'and decides the level');
select test.become('ada');
select lives_ok($$select app_public.test_trigger(test.workflow('guest'), task => 'apply')$$, 'a dry run finds a stand-in too');

select test.add_person('cato', 'coordinator'), test.add_applicant('cy', '[
  {"title": "Screening", "blind": true, "reviewers": ["carl@example.org", "cato@example.org"]},
  {"title": "Decision", "blind": true, "reviewers": ["carl@example.org", "cato@example.org"]}]'), test.become('cleo');
select isnt_empty($$select from app_public.people where id = test.id('cy')$$, 'a list that cannot run out hides the applicant from nobody else');

select test.add_applicant('dee', '[{"title": "Screening", "blind": true, "reviewers": ["cora@example.org"]}]'), test.become('cleo');
select is_empty($$select from app_public.people where id = test.id('dee')$$,
  'when a blind level names only the applicant''s coordinator, the other coordinators are blind');
select test.submit('dee');
select test.fails($$select test.decide('cora', 'dee', 'approve')$$, 'FORBIDDEN', 'the named one still cannot review it');
select lives_ok($$select test.decide('cleo', 'dee', 'approve')$$, 'and another stands in');

select test.add_applicant('eve', '[
  {"title": "Screening", "blind": true, "reviewers": ["cora@example.org", "carl@example.org"]},
  {"title": "Decision", "blind": true, "reviewers": ["cora@example.org", "carl@example.org"]}]');
select test.submit('eve'), test.decide('carl', 'eve', 'approve');
select lives_ok($$select test.decide('cleo', 'eve', 'approve')$$, 'so too when the list runs out for both reasons');

select test.add_applicant('fay', '[{"title": "Screening", "blind": true, "reviewers": ["carl@example.org"]}]');
select test.submit('fay'), test.become('ada');
select app_public.assign_coordinator(array[test.id('fay')], test.id('carl'));
select lives_ok($$select test.decide('cleo', 'fay', 'approve')$$, 'and when the only named reviewer becomes the applicant''s coordinator');
