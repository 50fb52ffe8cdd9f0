select test.cast(test.program_with_respondent(
  '{"ref": "visit", "kind": "form", "form": "visit", "title": "Visit", "respondent": "staff"}',
  '{"code": "visit", "title": "Visit", "sections": [{"ref": "main", "title": "Main", "fields": [
    {"ref": "goes_by", "type": "short_text", "title": "Goes by", "bind": {"person": "preferredName"}},
    {"ref": "photo", "type": "file", "title": "Photo"},
    {"ref": "sign", "type": "signature", "title": "Sign", "required": true}]}]}'));
select test.submit('hana', answers => '{"story": "Made up", "sign": {"agreed": true, "name": "Hana"}}');
select is(test.statuses('hana'), 'complete start/staff locked', 'a staff form is staff''s turn');
select test.fails($$select app_public.save_form_response(test.task('hana', 'visit'), '{}')$$, 'FORBIDDEN',
  'the person cannot fill it in');

select test.upload('carl', 'hall.png', test.png_bytes());
select app_public.save_form_response(test.task('hana', 'visit'), jsonb_build_object('goes_by', 'Grumpy',
  'photo', jsonb_build_array(test.file('carl', 'hall.png')), 'sign', '{"agreed": true, "name": "Carl"}'::jsonb));
select is((select count(*)::int from app_public.files), 1, 'staff see the photo in their draft');
select test.fails($$select app_public.hand_over(test.task('hana', 'visit'), 1)$$, 'FORBIDDEN', 'it is not the person''s to sign');
select test.become('cora');
select is((app_public.submit_form_response(test.task('hana', 'visit'))).status, 'draft',
  'nobody submits under a colleague''s signature');
select app_public.save_form_response(test.task('hana', 'visit'), '{"sign": {"agreed": true, "name": "Cora"}}');
select is((app_public.submit_form_response(test.task('hana', 'visit'))).status, 'submitted', 'staff submit');
select ok(app_public.verify_signature(test.signature('cora')), 'and have signed as themselves');

select test.become_owner();
select app_private.finish_response_pdf(test.response('hana', 'visit'), test.pdf_bytes());
select is(app_private.record_of(test.id('hana')) ->> 'preferredName', null, 'nothing is written to the record');
select test.become('hana');
select is((select count(*)::int from app_public.form_responses where task_id = test.task('hana', 'visit')), 0,
  'the person does not see the response');
select is((select count(*)::int from app_public.files), 0, 'nor its photo or PDF');
select is((select count(*)::int from app_public.notifications where topic = 'form_receipt'), 0, 'nor gets a receipt');
select test.fails($$select app_public.verify_signature(test.signature('cora'))$$, 'NOT_FOUND', 'nor finds its signature');
select test.become('ada');
select app_public.reopen_task(test.task('hana', 'visit'), 'Grumpy again');
select ok(app_hidden.person_data_download(test.id('hana'))::text !~ 'Grumpy|hall.png',
  'a download made for them leaves it out');
select test.become('hana');
select is((select count(*)::int from app_public.comments), 0, 'they do not read what staff say of it');
