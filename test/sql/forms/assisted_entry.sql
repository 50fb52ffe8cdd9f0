select test.cast(test.program_asking('[
  {"ref": "story", "type": "long_text", "title": "Story", "required": true},
  {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
  {"ref": "ssn", "type": "ssn", "title": "Number"},
  {"ref": "faith", "type": "short_text", "title": "Faith", "reportOnly": true},
  {"ref": "scan", "type": "file", "title": "Scan"},
  {"ref": "sign", "type": "signature", "title": "Sign", "required": true}]'));
select test.add_at_desk('dee');
create function test.draft(handle text) returns app_public.form_responses language sql
as $$ select app_public.tasks_assisted_draft(t) from app_public.tasks t where t.id = test.task(handle, 'apply') $$;
create function test.save(handle text, answers jsonb) returns jsonb language sql
as $$ select (app_public.save_form_response(test.task(handle, 'apply'), answers)).answers $$;
grant execute on all functions in schema test to hosthome_api;

-- Someone with a sign-in.
select test.become('gia'), test.save('gia', '{"story": "Mine", "ssn": "123-45-6789", "sign": {"agreed": true, "name": "Gia"}}');
select test.become('cora');
select test.fails($$select test.save('gia', '{}')$$, 'FORBIDDEN', 'staff need the permission of someone who has a sign-in');
select is((test.draft('gia')).id, null, 'and cannot read their draft without it');
select test.become('gia'), app_public.allow_assistance(true), test.become('cora');
select is((test.draft('gia')).answers - 'sign', '{"story": "Mine"}', 'with it they read all but what is never theirs to read');
select is(test.save('gia', '{"story": "Changed"}'), '{"story": "Changed"}', 'a change by staff undoes the person''s signature');
select test.become('carl');
select test.fails($$select test.save('gia', '{}')$$, 'FORBIDDEN', 'another coordinator cannot assist');
select test.become('gia'), test.save('gia', '{"story": "Mine again"}'), app_public.allow_assistance(false), test.become('cora');
select is((test.draft('gia')).id, null, 'withdrawing the permission hides the draft at once');
select test.become_owner();
select app_private.end_sessions(test.id('gia'));
select test.become('cora');
select test.fails($$select test.save('gia', '{}')$$, 'FORBIDDEN', 'losing a sign-in does not open what was typed alone');

-- Someone with none.
select is((select array_agg(kind::text) from app_public.overdue_items() where task_id = test.task('dee', 'apply')),
  '{needs_assistance}', 'their work shows to their coordinator at once');
select test.upload('cora', 'id.pdf');
select test.save('dee', jsonb_build_object('health', 'Asthma', 'ssn', '123-45-6789', 'faith', 'Quaker', 'scan', array[test.file('cora', 'id.pdf')]));
select isnt(test.file('dee', 'id.pdf'), null, 'an upload becomes the person''s own');
select is((select count(*) from app_public.form_responses_files(test.draft('dee'))), 1::bigint, 'which the typist still sees');
select is((test.draft('dee')).answers ->> 'faith', 'Quaker', 'the typist reads what they typed');
select test.fails($$select test.save('dee', '{"sign": {"agreed": true, "name": "Dee"}}')$$, 'FORBIDDEN', 'staff never sign');
select test.fails($$select test.hand_over('cora', test.task('dee', 'apply'))$$, 'INVALID_TRANSITION', 'an unfinished form is not handed over');
select test.become('ada');
select is(test.save('dee', '{"story": "Told"}') - 'scan', '{"story": "Told", "health": "Asthma"}', 'a second typist does not read the first one''s secrets');
select is((app_public.submit_form_response(test.task('dee', 'apply'))).status, 'draft', 'unsigned, it is not submitted');

-- Handing over.
select set_config('test.old', test.token('cora'), true), test.hand_over('cora', test.task('dee', 'apply'));
select set_config('hosthome.token', current_setting('test.old'), true);
select is(app_hidden.caller_id(), null, 'handing over ends the staff session');
select set_config('hosthome.token', current_setting('test.grant'), true);
select is(app_hidden.caller_id(), null, 'the grant is nobody''s sign-in');
select ok(d::text ~ 'Told' and d::text !~ 'Quaker|123-?45', 'it reads the document, as the PDF will have it')
from app_public.document_to_sign(current_setting('test.grant')) d;
select test.fails($$select app_public.sign_in_person(current_setting('test.grant'), '{"sign": " "}')$$, 'INVALID_INPUT', 'signing takes a name');
select throws_like($$select app_public.sign_in_person(current_setting('test.grant'), '{"sign": "x"}')$$, 'To sign, type your own name.%', 'which is their own');
select test.become('ada'), test.save('dee', '{"story": "Told again"}'), test.become('nobody');
select test.fails($$select app_public.sign_in_person(current_setting('test.grant'), '{"sign": "Dee"}')$$, 'CONFLICT', 'nobody signs what changed after they got it');
select test.hand_over('cora', test.task('dee', 'apply')), test.become_owner();
update app_private.signing_grants set expires_at = now() - interval '1 second';
select test.fails($$select app_public.document_to_sign(current_setting('test.grant'))$$, 'NOT_FOUND', 'a grant runs out');
select test.hand_over('cora', test.task('dee', 'apply'));
select app_public.sign_in_person(current_setting('test.grant'), '{"sign": "Dee"}') from generate_series(1, 2);
select is(app_public.document_to_sign(current_setting('test.grant')), null, 'once signed, the grant reads nothing');

select test.become('cora');
select results_eq($$select method::text, witness_id, app_public.verify_signature(id) from app_public.signatures where signer_id = test.id('dee')$$,
  $$values ('in_person', test.id('cora'), true)$$, 'the signature is the person''s, and says on whose device');
select is(app_public.form_responses_typed_by(r), '{Ada,Cora}', 'the response names every typist') from app_public.form_responses r where id = test.response('dee');
select ok(r::text !~ 'Quaker|faith|123-?45', 'submitting again shows the typist no secret') from app_public.submit_form_response(test.task('dee', 'apply')) r;
select ok(app_hidden.export_page(app_hidden.begin_export('responses', 'csv', 'intake') -> 0)::text ~ 'Ada; Cora', 'the export names them');
select test.become_owner();
select ok(d::text ~ 'Ada, Cora' and d::text ~ 'on the device of Cora', 'and so does the PDF') from app_private.begin_response_pdf(test.response('dee')) d;

-- Review.
select test.become('cora');
select test.fails($$select app_public.review_form_response(test.response('dee'), 'approve')$$, 'FORBIDDEN', 'a typist does not review while someone else can');
select test.fails($$select app_public.assign_review((select id from app_public.reviews), test.id('ada'))$$, 'INVALID_INPUT', 'nor is one assigned');
select test.become('carl'), app_public.review_form_response(test.response('dee'), 'request_changes', 'More, please'), test.become('cora');
select is((test.draft('dee')).answers - 'scan', '{"story": "Told again", "health": "Asthma"}', 'asking for changes does not bring secrets back into view');
select test.save('dee', '{"story": "More"}');
select test.fails($$select app_public.sign_on_paper(test.task('dee', 'apply'), test.revision(test.task('dee', 'apply')), '{"sign": "Dee"}', null)$$, 'NOT_FOUND', 'signing on paper takes the paper');
select test.upload('cora', 'signed.pdf');
select app_public.sign_on_paper(test.task('dee', 'apply'), test.revision(test.task('dee', 'apply')), '{"sign": "Dee"}', test.file('cora', 'signed.pdf'));
select is((select paper_id from app_public.signatures where method = 'paper'), test.file('dee', 'signed.pdf'), 'the paper is recorded as such');
select test.become('carl');
select is_empty($$select from app_public.files where name = 'signed.pdf'$$, 'other coordinators cannot open it');
select test.become_owner();
select is(app_private.whole_answers(r) ->> 'faith', 'Quaker', 'what staff could not see was carried over') from app_private.top_response(test.task('dee', 'apply')) r;
select test.become('ada');
select test.fails($$select app_public.review_form_response(test.response('dee'), 'approve')$$, 'FORBIDDEN', 'who typed an earlier round is still a typist');
select app_public.deactivate_person(test.id('carl'));
select lives_ok($$select app_public.review_form_response(test.response('dee'), 'approve')$$, 'with nobody else left, a typist reviews');

select test.become_owner();
select app_private.erase(p, 'request') from app_public.people p where id = test.id('dee');
select is_empty($$select from app_public.files where name in ('id.pdf', 'signed.pdf')$$, 'erasure takes what staff uploaded for them');
