select test.cast();
select test.add_person('cleo', 'coordinator');
select test.add_applicant('ann', '[{"title": "Screening", "selfAssign": false}]');
select test.add_applicant('bea', '[{"title": "Screening", "reviewers": ["cleo@example.org"]}]');
select test.submit('ann'), test.submit('bea');

select is(test.mail('cora@example.org'), '{reviewer_needed}', 'where nobody may self-assign, the coordinator is asked to assign');
select is(test.queue('cora'), array[test.review('ann')], 'and has it in their queue');
select is(test.queue('carl'), '{}', 'others do not');
select test.fails($$select app_public.assign_review(test.review('ann'))$$, 'FORBIDDEN', 'nor can they take it');
select test.fails($$select test.decide('carl', 'ann', 'approve')$$, 'FORBIDDEN', 'by deciding either');
select test.fails($$select app_public.assign_review(test.review('ann'), test.id('cleo'))$$, 'FORBIDDEN', 'nor hand it to someone');

select test.become('cora');
select test.fails(format('select app_public.assign_review(test.review(''ann''), %L)', id), 'INVALID_INPUT', who || ' cannot be a reviewer')
from (values (test.id('gus'), 'a guest'), (test.id('sam'), 'another provider''s admin'), (gen_random_uuid(), 'nobody')) v (id, who);
select app_public.assign_review(test.review('ann'), test.id('carl'));
select is(test.mail('carl@example.org'), '{review_needed}', 'an assigned reviewer is told');
select test.become('cleo');
select test.fails($$select app_public.unassign_review(test.review('ann'))$$, 'FORBIDDEN', 'a bystander cannot unassign');
select test.become('carl');
select is((app_public.unassign_review(test.review('ann'))).reviewer_id, null, 'a reviewer can give a review back');

select is(test.queue('cleo'), array[test.review('bea')], 'an only named reviewer is assigned at once');
select test.become('ada');
select bag_eq($$select person_id, actor_id from app_public.events where kind = 'review_assigned'$$,
  $$values (test.id('ann'), test.id('cora')), (test.id('bea'), null)$$, 'which is not credited to the applicant');
select app_public.deactivate_person(test.id('cleo'));
select is(test.queue('carl'), array[test.review('bea')], 'when no named reviewer is left, any staff member may take it');
