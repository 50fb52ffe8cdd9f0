select test.cast();
select test.add_applicant('ann', '[{"title": "Screening"}, {"title": "Decision", "reviewers": ["ADA@example.org", "carl@example.org"]}]');
select test.submit('gia'), test.submit('ann');

select is(test.queue('carl'), array[test.review('gia'), test.review('ann')], 'the queue is oldest first');
select app_public.assign_review(test.review('ann')), app_public.assign_review(test.review('ann'));
select is(test.count_events('ann', 'review_assigned'), 1, 'a reviewer takes a review, once');
select is(test.queue('cora'), array[test.review('gia')], 'and it leaves the others'' queues');
select test.fails($$select test.decide('cora', 'ann', 'approve')$$, 'FORBIDDEN', 'nobody decides another''s review');
select test.fails($$select test.decide('carl', 'ann', 'send_back', remark => 'Back')$$, 'INVALID_TRANSITION', 'the first level has none to send back to');

select test.decide('carl', 'ann', 'approve', remark => 'Between us');
select is(test.statuses('ann'), 'in_progress/staff locked locked locked locked', 'the first approval does not complete the task');
select test.fails($$select test.decide('carl', 'ann', 'approve')$$, 'FORBIDDEN', 'nobody decides two levels of one response');
select app_public.review_form_response(test.response('ann'), 'approve');
select is(test.count_events('ann', 'review_decided'), 1, 'and a retry by response does not approve the next');
select test.fails($$select test.decide('cora', 'ann', 'approve')$$, 'FORBIDDEN', 'a level can be limited to named reviewers');
select is(test.mail('ada@example.org'), '{review_needed}', 'those who can take the next level are told');

select test.fails($$select test.decide('ada', 'ann', 'send_back')$$, 'INVALID_INPUT', 'sending back says why');
select test.decide('ada', 'ann', 'send_back', remark => 'Check the dates');
select results_eq($$select level, reviewer_id, app_public.reviews_sent_back_because(r) from app_public.reviews r where id = test.review('ann')$$,
  $$values (1, test.id('carl'), 'Check the dates')$$, 'it returns to the earlier reviewer');
select test.decide('carl', 'ann', 'approve');
select test.decide('ada', 'ann', 'request_changes', changes => array[('story', 'Say more')::app_public.change_request], remark => 'Thin');

select test.become('ann');
select is_empty($$select from app_public.reviews union all select from app_hidden.review_subjects
  union all select from app_public.comments c where c::text ~ 'Between us|Check the dates|Thin'
  union all select from app_public.notifications n where n::text ~ 'Between us|Check the dates|Thin'$$, 'the applicant sees no remark');
select test.submit('ann', answers => test.answers() || '{"story": "A longer story"}'), test.become('carl');
select results_eq($$select level, reviewer_id, m.changed_fields, m.previous_answers ->> 'story'
  from app_public.reviews r, app_public.reviews_material(r) m where id = test.review('ann')$$,
  $$values (1, test.id('carl'), '{story}'::text[], 'A made-up story')$$,
  'a resubmission starts at the first level, whose reviewer stays and sees what changed');
select test.decide('carl', 'ann', 'approve'), test.become('ada');
select is((select (app_public.reviews_material(r)).earlier_comments from app_public.reviews r where id = test.review('ann') and reviewer_id = test.id('ada')),
  array[('story', 'Say more')::app_public.change_request], 'the later reviewer stays too, and sees what they asked for');
select test.decide('ada', 'ann', 'approve');
select alike(test.statuses('ann'), 'complete start/%', 'the last approval completes the task');

select test.become('cora');
select app_public.pause_enrollment(test.enrollment('gia'));
select is(test.queue('carl'), '{}', 'a paused application is in no queue');
select app_public.withdraw_enrollment(test.enrollment('gia'));
select is(test.review('gia'), null, 'a withdrawal cancels its review');
