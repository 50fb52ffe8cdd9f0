select test.cast(test.program_asking('[
  {"ref": "story", "type": "long_text", "title": "Story"},
  {"ref": "surname", "type": "short_text", "title": "Surname", "identifying": true},
  {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
  {"ref": "phone", "type": "phone", "title": "Phone"},
  {"ref": "kids", "type": "repeat", "title": "Children", "fields": [
    {"ref": "kid", "type": "short_text", "title": "Name", "identifying": true}, {"ref": "age", "type": "number", "title": "Age"}]},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'));
select test.add_person('cleo', 'coordinator');
select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}, {"title": "Decision"}]');

select test.become('carl');
select is_empty($$select from app_public.people where id = test.id('zelda')$$, 'the applicant is hidden before they submit');
select test.submit('zelda', answers => test.answers()
  || '{"surname": "Quill", "health": "Asthma", "phone": "2135550123", "kids": [{"kid": "Quillet", "age": 2}]}');

select test.fails($$select test.decide('cora', 'zelda', 'approve')$$, 'FORBIDDEN', 'their own coordinator cannot review blind');
select test.fails($$select test.decide('ada', 'zelda', 'approve')$$, 'FORBIDDEN', 'nor can an admin who can see them');
select is(test.queue('carl'), array[test.review('zelda')], 'another coordinator can');
select results_eq($$select (app_public.reviews_response(r)).id, m.answers, m.visible_fields from app_public.reviews r, app_public.reviews_material(r) m$$,
  $$values (null::uuid, '{"story": "A made-up story", "kids": [{"age": 2}]}'::jsonb, '{story, kids}'::text[])$$,
  'and gets the response without what identifies');
select test.fails($$select test.decide('carl', 'zelda', 'request_changes', changes => array[('surname', '?')::app_public.change_request])$$,
  'INVALID_INPUT', 'they cannot ask about a hidden answer');
select test.fails(format('select app_public.%s', call), 'NOT_FOUND', 'the veil holds for ' || split_part(call, '(', 1)) from (values
  ($$review_form_response(test.response('zelda'), 'approve')$$), ($$clone_form(test.task('zelda'))$$),
  ($$update_person(test.id('zelda'))$$), ($$pause_enrollment(test.enrollment('zelda'))$$),
  ($$verify_signature(test.signature('zelda'))$$), ($$reveal_ssn(test.response('zelda'), 'ssn')$$)) c (call);
select test.fails($$select app_public.invite('zelda@example.org', 'Z', 'guest')$$, 'CONFLICT', 'inviting the address does not return the person');

select test.decide('carl', 'zelda', 'request_changes', changes => array[('story', 'Say more')::app_public.change_request]);
select is_empty($$select from app_public.people where id = test.id('zelda')$$, 'a request for changes does not lift the veil');
select test.submit('zelda', answers => test.answers() || '{"story": "Longer", "surname": "Quillington"}'), test.become('carl');
select results_eq($$select count(distinct alias)::int, max(reviewer_id::text) from app_public.reviews$$, $$values (1, test.id('carl')::text)$$,
  'the alias and the reviewer stay');
select is((select (app_public.reviews_material(r)).changed_fields from app_public.reviews r where status = 'pending'), '{story}',
  'a change to a hidden answer is not reported');

select test.decide('carl', 'zelda', 'approve');
select is((select answers ->> 'surname' from app_public.form_responses where id = test.response('zelda')), 'Quillington',
  'once the level is decided, the veil lifts');
select test.decide('ada', 'zelda', 'send_back', remark => 'Look again'), test.become('carl');
select is_empty($$select from app_public.people where id = test.id('zelda')$$, 'sending back draws it again');
select results_eq('select distinct level from app_public.reviews', '{1}'::int[], 'over the later level''s review too');

select test.become_owner();
update app_public.people set coordinator_id = test.id('carl') where id = test.id('zelda');
select is((select reviewer_id from app_public.reviews where id = test.review('zelda')), null,
  'a reviewer who becomes the applicant''s coordinator loses the review');
select is(test.queue('cora'), '{}', 'a former coordinator is not blind');
select is(test.queue('cleo'), array[test.review('zelda')], 'someone who never knew them is');

select test.become_owner();
delete from app_public.people where id = test.id('zelda');
select is_empty('select from app_public.reviews', 'erasing a person erases their reviews');
