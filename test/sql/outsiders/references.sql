select test.cast(jsonb_set(test.program_with_respondent(
  '{"ref": "refs", "kind": "form", "form": "ref", "title": "References", "respondent": "outsider",
    "ask": {"from": "intake", "each": "people", "name": "who", "email": "mail", "needed": 2}}',
  '{"code": "ref", "title": "Reference", "sections": [{"ref": "main", "title": "Main", "fields": [
    {"ref": "worry", "type": "short_text", "title": "Worry"},
    {"ref": "sign", "type": "signature", "title": "Sign", "required": true}]}],
    "alerts": [{"ref": "worry", "if": {"field": "worry", "op": "eq", "value": "Shouts"}, "title": "Worried"}]}'),
  '{forms, 1, sections, 0, fields}', '[{"ref": "people", "type": "repeat", "title": "People", "fields": [
    {"ref": "who", "type": "short_text", "title": "Name"}, {"ref": "mail", "type": "email", "title": "Email"}]}]'));
create function test.requests() returns text language sql as $$
  select string_agg(concat_ws('/', q.name, q.status, q.problem), ' ' order by q.created_at)
  from app_public.form_requests q where q.is_current;
$$;
create function test.link(name text) returns text language sql as $$ select current_setting('test.' || name) $$;
create function test.opening(name text) returns text language sql
as $$ select format('select app_public.open_form_request(%L)', test.link(name)) $$;

grant execute on function test.requests, test.link, test.opening to public;

select test.submit('hana', answers => '{"people": [{"who": "Ann", "mail": "ann@example.org"},
  {"who": "Bo", "mail": "bo@example.org"}, {"who": "Cy", "mail": "ann+2@example.org"},
  {"who": "Me", "mail": "hana+x@example.org"}]}');
select is(test.requests(), 'Ann/sent Bo/sent Cy/unsent/shared_address Me/unsent/own_address',
  'each row is asked, but no mailbox twice and never the applicant''s own');
select is((select count(*)::int from app_public.stuck_form_requests()), 2, 'the applicant sees what is stuck');
select set_config('test.' || n, test.request_token(n), true) from unnest('{Ann, Bo}'::text[]) n;

select test.become('nobody');
select ok((app_public.open_form_request(test.link('Ann')))::text !~ 'Shouts|example.org',
  'a link shows neither the alerts nor an address');
select app_public.save_form_request(test.link('Ann'), '{"worry": "Shouts"}');
select test.fails($$select app_public.submit_form_request(test.link('Ann'))$$, 'INVALID_INPUT', 'it must be signed');
select test.become('hana');
select test.fails($$select app_public.replace_form_request(test.request('Ann'), 'Di')$$, 'CONFLICT',
  'an answer that is being written cannot be replaced');
select app_public.save_form_request(test.link('Ann'), '{"sign": {"agreed": true, "name": "Ann"}}');
select app_public.submit_form_request(test.link('Ann'));
select test.become('hana');
select test.fails($$select app_public.replace_form_request(test.request('Ann'), 'Di')$$, 'INVALID_TRANSITION',
  'nor can an answer that was given');
select ok(app_hidden.person_data_download(null)::text !~ 'Shouts', 'the applicant never reads it');
select app_public.replace_form_request(test.request('Bo'), 'Di', 'di@example.org');
select test.request_token('Di');
select app_public.resend_form_request(test.request('Di')) from generate_series(1, 2);
select test.fails($$select app_public.resend_form_request(test.request('Di'))$$, 'RATE_LIMITED', 'mail is limited');

select test.become_owner();
select app_private.tend_requests(test.provider(), now() + '6 days') from generate_series(1, 2);
select is((select count(*)::int from app_public.deliveries where topic = 'form_request_reminder'), 1,
  'whoever has not answered is reminded once');
select app_private.tend_requests(test.provider(), now() + '22 days');

select test.become('ada');
select is((select count(*)::int from app_public.alerts where kind = 'answer'), 1, 'a worrying answer raises an alert');
select test.fails($$select app_public.erase_form_request(test.request('Ann'))$$, 'CONFLICT', 'which erasure cannot hide');
select test.fails($$select app_public.take_form_request(test.request('Di'), '{"sign": {"agreed": true, "name": "Di"}}')$$,
  'FORBIDDEN', 'staff never sign for an outsider');
select app_public.take_form_request(test.request('Di'), '{"worry": "None"}');
select test.fails($$select app_public.submit_taken_form_request(test.request('Di'))$$, 'FORBIDDEN', 'it takes paper');
select app_public.submit_taken_form_request(test.request('Di'), '{"sign": "Di"}', test.upload('ada'));
select is(test.statuses('hana'), 'complete complete start/participant', 'enough answers complete the task');
select app_public.erase_form_request(test.request('Di'));
select is((select array_agg(outsider_name) from app_public.form_responses where request_id is not null), '{Ann}',
  'an admin can erase one outsider');

select app_public.reopen_task(test.task('hana', 'refs'));
select ok(test.requests() like 'Ann/sent %', 'a reopened task asks afresh');
select set_config('test.Ann', test.request_token('Ann'), true);
select app_public.withdraw_enrollment(test.enrollment('hana'));
select test.fails(test.opening('Ann'), 'NOT_FOUND', 'withdrawal ends the links');
