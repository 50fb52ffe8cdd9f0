select test.cast(test.program_asking('[
  {"ref": "story", "type": "long_text", "title": "Story"},
  {"ref": "uses", "type": "yes_no", "title": "Use?", "restricted": true},
  {"ref": "which", "type": "short_text", "title": "Which?", "restricted": true, "visibleIf": {"field": "uses", "op": "eq", "value": true}},
  {"ref": "ssn", "type": "ssn", "title": "Number"},
  {"ref": "kids", "type": "repeat", "title": "Children", "fields": [
    {"ref": "name", "type": "short_text", "title": "Name"},
    {"ref": "needs", "type": "short_text", "title": "Needs", "restricted": true},
    {"ref": "kid_ssn", "type": "ssn", "title": "Number"}]},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'));
select set_config('test.all', test.answers()
  || '{"uses": true, "which": "Secret tea", "ssn": "123456789", "kids": [{"name": "Kit", "needs": "Secret care", "kid_ssn": "234567890"}]}' #>> '{}', true);
select test.submit('gia', answers => current_setting('test.all')::jsonb);

create temporary view seen with (security_invoker) as
select app_public.form_responses_readable_answers(r) as answers, app_public.form_responses_readable_visible_fields(r) as shown,
  app_public.form_responses_withheld_fields(r) as withheld
from app_public.form_responses r where r.status = 'submitted';

select is((select answers from seen), current_setting('test.all')::jsonb, 'the person reads all their answers');
select is((select app_public.form_responses_masked_answers(r) from app_public.form_responses r where r.status = 'submitted'),
  current_setting('test.all')::jsonb
  || '{"ssn": "***-**-6789", "kids": [{"name": "Kit", "needs": "Secret care", "kid_ssn": "***-**-7890"}]}',
  'and can have them with the numbers masked');
select test.become('cora');
select is((select answers from seen), current_setting('test.all')::jsonb
  || '{"ssn": "***-**-6789", "kids": [{"name": "Kit", "needs": "Secret care", "kid_ssn": "***-**-7890"}]}',
  'their coordinator reads restricted answers, and masked numbers');
select is((select withheld from seen), '{}', 'and is told that nothing is withheld');
select is(app_public.reveal_ssn(test.response('gia'), 'kids[0].kid_ssn'), '234567890', 'a whole number can be asked for');
select is(test.count_events('gia', 'ssn_revealed'), 1, 'which the history records');
select test.fails($$select app_public.reveal_ssn(test.response('gia'), 'which')$$, 'NOT_FOUND', 'no other answer comes that way');
select test.become('ada');
select is((select answers ->> 'which' from seen), 'Secret tea', 'an admin reads restricted answers');

select test.become('carl');
select is((select answers from seen), test.answers() || '{"ssn": "***-**-6789", "kids": [{"name": "Kit", "kid_ssn": "***-**-7890"}]}',
  'another coordinator does not, in a repeat or outside it');
select is((select shown from seen), '{story, ssn, kids, sign}', 'nor whether a restricted question was asked');
select bag_eq('select unnest(withheld) from seen', '{uses, which, needs}'::text[], 'but is told which fields are withheld');
select is_empty($$
  select from app_public.form_responses r where r::text ~ 'Secret|123456789|which'
  union all select from app_hidden.protected_answers
  union all select from reporting.north__intake__v1 v where v::text ~ 'Secret|123456789'
  union all select from reporting.north__intake__v1__kids v where v::text ~ 'Secret|234567890'$$, 'no table or view gives them away');

select ok(app_public.verify_signature(test.signature('gia')), 'a signature verifies, also for a reader who cannot see all it covers');
select app_public.clone_form(test.task('gia'));
select test.become('gia');
select is((app_public.tasks_response(app_public.current_task())).answers, current_setting('test.all')::jsonb - 'sign',
  'a new draft is filled from every layer');

select test.become_owner();
drop trigger never_changes on app_public.forms;
update app_public.forms set definition = definition || '{"title": "Tampered"}' where code = 'intake';
select test.become('gia');
select ok(not app_public.verify_signature(test.signature('gia')), 'a changed form fails verification');

select test.become_owner();
update app_public.forms set definition = definition || '{"title": "Intake"}' where code = 'intake';
drop trigger never_changes on app_hidden.protected_answers;
update app_hidden.protected_answers set answers = answers || '{"which": "Tampered"}' where protection = 'restricted';
select test.become('gia');
select ok(not app_public.verify_signature(test.signature('gia')), 'a changed answer fails verification');
