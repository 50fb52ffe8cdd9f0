select test.cast();
select test.become('cora');
select test.fails($$select app_public.clone_form(test.task('gia'))$$, 'INVALID_TRANSITION', 'there must be a submission to redo');
select test.fails($$select app_public.clone_form(test.task('gia', 'interview'))$$, 'INVALID_TRANSITION', 'only a form is cloned');

select test.submit('gia', answers => test.answers() || '{"phone": "2135550123"}'), test.approve('gia'), test.become('ada');
select app_public.publish_form(jsonb_set(test.program() #> '{forms, 0}', '{sections, 0, fields, 3, ref}', '"mobile"'));
select is((app_public.clone_form(test.task('gia'), 'The form has changed')).status, 'more_information_needed', 'cloning reopens the task');
select app_public.clone_form(test.task('gia'));
select is((select count(*)::int from app_public.form_responses), 1, 'staff see the signed paper and not the draft');

select test.become('gia');
select results_eq(
  'select r.status::text, f.version, r.answers from app_public.form_responses r join app_public.forms f on f.id = r.form_id order by r.position',
  $$values ('submitted', 1, test.answers() || '{"phone": "+12135550123"}'), ('draft', 2, test.answers() - 'sign')$$,
  'one draft goes on top, on the available version, prefilled by ref and unsigned');
select is((select count(*)::int from app_public.signatures), 1, 'the old signature stays');
select results_eq('select text from app_public.comments', array['The form has changed'], 'the guest reads why');
select test.fails($$select app_public.submit_form_response(test.task('gia'), 1)$$, 'CONFLICT', 'a revision of the older paper is stale');

select test.submit('gus'), test.become('cora');
select set_config('test.response', test.response('gus')::text, true);
select is((app_public.clone_form(test.task('gus'))).status, 'more_information_needed', 'a form awaiting review can be cloned too');
select test.fails($$select app_public.review_form_response(current_setting('test.response')::uuid, 'approve')$$, 'INVALID_TRANSITION',
  'and its old paper is no longer up for review');
