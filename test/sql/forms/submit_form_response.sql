select test.cast();
select test.become('gia');

select results_eq($$select status::text, array(select code from unnest(problems)) from app_public.submit_form_response(test.task('gia'))$$,
  $$values ('draft', '{REQUIRED, REQUIRED}'::text[])$$, 'with problems, submitting returns the draft');
select is(test.statuses('gia'), 'start/participant locked locked locked locked', 'and leaves the task as it was');

select app_public.save_form_response(test.task('gia'), test.answers() || '{"has_kids": true, "count": 3}');
select is((app_public.save_form_response(test.task('gia'), '{"has_kids": false}')).answers -> 'count', '3', 'a hidden answer stays in the draft');
select test.fails($$select app_public.submit_form_response(test.task('gia'), 1)$$, 'CONFLICT', 'nobody signs a revision they have not seen');
select is((app_public.submit_form_response(test.task('gia'))).answers, test.answers() || '{"has_kids": false}', 'and is dropped on submission');
select results_eq('select signer_id, path, signed_at, length(content_hash) from app_public.signatures',
  $$values (test.id('gia'), 'sign', now(), 64)$$, 'the signature records who, when and a hash');

select is((app_public.submit_form_response(test.task('gia'))).status, 'submitted', 'submitting again returns the submission');
select is((select count(*)::int from app_public.form_responses), 1, 'with no second response');
select is(test.count_events('gia', 'form_submitted'), 1, 'no second event');
select is(test.mail('cora@example.org'), '{review_needed}', 'and no second message');
select test.fails($$select app_public.save_form_response(test.task('gia'), '{"story": "New"}')$$, 'INVALID_TRANSITION', 'a submission cannot be edited');
select test.become_owner();
select test.fails($$update app_public.form_responses set answers = '{}'$$, 'INVALID_TRANSITION', 'not even by the owner');
