select test.cast(jsonb_set(test.program_with_respondent(
  '{"ref": "consent", "kind": "form", "form": "consent", "title": "Consent", "respondent": "outsider",
    "ask": {"from": "intake", "name": "who", "email": "mail", "send": "on_confirmation"}}',
  '{"code": "consent", "title": "Consent", "sections": [{"ref": "main", "title": "Main", "fields": [
    {"ref": "agrees", "type": "yes_no", "title": "Do you agree?"}]}]}'),
  '{forms, 1, sections, 0, fields}',
  '[{"ref": "who", "type": "short_text", "title": "Name"}, {"ref": "mail", "type": "email", "title": "Email"}]'));
select test.submit('hana', answers => '{"who": "Ann", "mail": "ann@example.org"}');
select is(test.request_token('Ann'), null, 'nothing is sent before the person agrees');
select is(test.statuses('hana'), 'complete start/participant locked', 'which is their turn');
select test.become('cora');
select test.fails($$select app_public.send_form_requests(test.task('hana', 'consent'))$$, 'FORBIDDEN',
  'staff cannot agree for them');
select test.fails($$select app_public.take_form_request(test.request('Ann'), '{}')$$, 'FORBIDDEN', 'nor call');
select test.become('hana');
select test.fails($$select app_public.replace_form_request(test.request('Ann'), 'Bo', 'bo@example.org')$$,
  'INVALID_INPUT', 'nobody else can answer where all are needed');
select app_public.send_form_requests(test.task('hana', 'consent'));
select set_config('test.link', test.request_token('Ann'), true);
select is((app_public.open_form_request(current_setting('test.link'))).outsider_name, 'Ann', 'then it is sent');
select app_public.stop_form_request(test.request('Ann'));
select test.fails($$select app_public.open_form_request(current_setting('test.link'))$$, 'NOT_FOUND', 'they can stop it');
select app_public.send_form_requests(test.task('hana', 'consent'), array[test.request('Ann')]);
select app_public.decline_form_request(test.request_token('Ann'));
select test.become('hana');
select test.fails($$select app_public.resend_form_request(test.request('Ann'))$$, 'FORBIDDEN',
  'someone who said no is not mailed again by them');
select test.become('ada');
select app_public.erase_person(test.id('hana'), 'hana@example.org');
select is((select count(*)::int from app_public.form_requests), 0, 'outsiders are erased with the person');
