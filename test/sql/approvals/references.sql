-- A host applies, two references answer, staff inspect the home, and a second person approves.
select test.cast(test.matching_program());
select app_private.publish_form_version(test.provider(), f) from jsonb_array_elements('[
  {"code": "people", "title": "People", "sections": [{"ref": "main", "fields": [{"ref": "people", "type": "repeat", "title": "People",
    "fields": [{"ref": "who", "type": "short_text", "title": "Name"}, {"ref": "mail", "type": "email", "title": "Email"}]}]}]},
  {"code": "ref", "title": "Reference", "sections": [{"ref": "main", "fields": [
    {"ref": "worry", "type": "short_text", "title": "Worry"}, {"ref": "private", "type": "short_text", "title": "Private", "restricted": true},
    {"ref": "sign", "type": "signature", "title": "Sign"}]}],
   "alerts": [{"ref": "worry", "if": {"field": "worry", "op": "answered"}, "title": "Worried"},
     {"ref": "private", "if": {"field": "private", "op": "answered"}, "title": "Worried in private"}]},
  {"code": "visit", "title": "Visit", "sections": [{"ref": "main", "fields": [
    {"ref": "seen", "type": "short_text", "title": "Seen"}, {"ref": "sign", "type": "signature", "title": "Sign"}]}]}]') f;
select app_private.publish_workflow_version(test.provider(), test.approval_workflow('[
  {"ref": "apply", "kind": "form", "form": "profile", "title": "Apply"},
  {"ref": "people", "kind": "form", "form": "people", "title": "People"},
  {"ref": "refs", "kind": "form", "form": "ref", "title": "References", "respondent": "outsider",
   "ask": {"from": "people", "each": "people", "name": "who", "email": "mail", "needed": 2}},
  {"ref": "visit", "kind": "form", "form": "visit", "respondent": "staff", "title": "Visit", "validMonths": 12, "renewBefore": "30 days"},
  {"ref": "home", "kind": "check", "evidence": "visit", "perAddress": true, "title": "Home", "validMonths": 12, "renewBefore": "30 days"}]'));
select test.add_person(h, 'coordinator') from unnest('{dee, eve}'::text[]) h;
select test.add_person('abe', 'admin'), test.add_person('hal', 'host', 'cora');

create function test.approvers() returns text language sql security definer as $$
  select string_agg(s.name, ' ' order by s.name) from app_public.tasks t, app_private.approvers(t) s where t.id = test.main_task('hal', 'approval');
$$;
create function test.signed(name text) returns jsonb language sql
as $$ select jsonb_build_object('sign', jsonb_build_object('agreed', true, 'name', name)) $$;
create function test.renewal(ref text) returns uuid language sql security definer
as $$ select id from app_public.tasks where renews_id = test.main_task('hal', renewal.ref) $$;
create function test.inspect(task_id uuid) returns void language sql as $$
  select test.become('cora'), app_public.save_form_response(task_id, '{"seen": "Clutter"}'), app_public.submit_form_response(task_id);
$$;
grant execute on function test.approvers, test.signed, test.renewal, test.inspect to hosthome_api;

select test.submit('hal', answers => '{"nickname": "Nick hal"}');
select test.submit('hal', 'people', '{"people": [{"who": "Ann Lee", "mail": "ann@example.org"}, {"who": "Bo", "mail": "bo@example.org"},
  {"who": "Cy", "mail": "cy@example.org"}]}');
select set_config('test.late', test.request_token('Cy'), true);
select set_config('test.link', test.request_token('Ann Lee'), true), test.become('nobody');
select app_public.save_form_request(current_setting('test.link'), '{"private": "Drinks"}' || test.signed('Hal'));
select test.fails($$select app_public.submit_form_request(current_setting('test.link'))$$, 'INVALID_INPUT', 'an outsider cannot sign as the applicant');
select app_public.save_form_request(current_setting('test.link'), test.signed('Ann Lee')), app_public.submit_form_request(current_setting('test.link'));
select test.become('ada'), app_public.take_form_request(test.request('Bo'), '{"worry": "Shouts"}'), app_public.submit_taken_form_request(test.request('Bo'));
select is(test.approvers(), 'Abe Carl Cora Dee Eve', 'whoever took a reference by phone may not approve');

select test.become('dee'), app_public.save_form_response(test.task('hal', 'visit'), '{"seen": "Clutter"}');
select test.become('eve'), app_public.save_form_response(test.task('hal', 'visit'), test.signed('Dee'));
select is((app_public.submit_form_response(test.task('hal', 'visit'))).status::text, 'draft', 'staff cannot sign as a colleague');
select app_public.save_form_response(test.task('hal', 'visit'), test.signed('Eve')), app_public.submit_form_response(test.task('hal', 'visit'));
select test.become('cora'), app_public.record_check(test.task('hal', 'home'), 'passed');
select is(test.approvers(), 'Abe Carl', 'nor whoever began or submitted the evidence');

select throws_like($$select test.give_approval('hal', 'abe')$$, 'Resolve the open alerts%', 'a worrying reference stops approval');
select test.become('cora');
select app_public.resolve_alert(id, 'Asked about the shouting') from app_public.alerts;
select throws_like($$select test.give_approval('hal', 'carl')$$, '%Ask an admin%', 'a worry that the checker resolved needs an approver who can read it');

select set_config('test.bo', test.request('Bo')::text, true);
select test.become('ada'), app_public.erase_form_request(current_setting('test.bo')::uuid);
select is(test.approvers(), 'Abe Carl', 'erasing a reference does not let its taker approve');
select test.become('carl');
select results_eq('select resolution, response_id from app_public.alerts', $$values ('Asked about the shouting', null::uuid)$$,
  'nor does it hide from the approver that there was a worry');

select test.give_approval('hal', 'abe'), test.become('nobody');
select app_public.save_form_request(current_setting('test.late'), '{"worry": "Shouts"}'), app_public.submit_form_request(current_setting('test.late'));
select is(test.unfit('hal'), 'not_approved', 'a worry that comes after the approval takes the home off offer');
select test.become('cora');
select app_public.resolve_alert(id, 'Rang them') from app_public.alerts where resolved_at is null;
select is(test.unfit('hal'), 'not_approved', 'and resolving it does not put it back');

-- A move during a stay.
select test.give_approval('hal', 'abe'), test.ready('gia', 'guest'), test.reach('gia', 'hal', 'staying'), test.become_owner();
select test.become('hal'), app_public.report_address('{"line1": "3 Next Road", "city": "Town"}'), test.become('cora');
select app_public.reopen_task(test.main_task('hal', 'visit')), test.inspect(test.main_task('hal', 'visit'));
select app_public.record_check(test.main_task('hal', 'home'), 'passed'), test.commit_tending();
select is(test.unfit('hal'), 'not_approved', 'a visit that is done again after a move is approved afresh');
select is(test.match_status('gia'), 'staying', 'while the stay goes on');

-- A year on.
select test.become('abe');
select app_public.resolve_alert(id, 'Visited') from app_public.alerts where kind = 'household_change';
select app_public.decide_approval(id, 'approve', app_public.tasks_file_version(t)) from app_public.tasks t where id = test.main_task('hal', 'approval');
select test.become_owner();
select app_private.tend_person(test.id('hal'), test.today() + 350), test.become('cora');
select throws_like($$select app_public.record_check(test.renewal('home'), 'passed', expires_on => test.today() + 700)$$,
  '%again to renew%', 'a check is not renewed on last year''s form');
select test.inspect(test.renewal('visit')), test.become('hal'), app_public.report_address('{"line1": "2 New Road", "city": "Town"}');
select test.become('cora');
select throws_like($$select app_public.record_check(test.renewal('home'), 'passed', expires_on => test.today() + 700)$$,
  '%before the move%', 'nor is a new home passed on a visit to the old one');
select app_public.reopen_task(test.renewal('visit')), test.inspect(test.renewal('visit'));
select app_public.record_check(test.renewal('home'), 'passed', expires_on => test.today() + 700), test.commit_tending();
select is(test.unfit('hal'), '', 'a fresh form renews it');
select test.become('cora'), app_public.end_stay(test.match('gia'), 'found_housing', 'own_housing');

select test.become('abe'), app_public.reopen_task(test.main_task('hal', 'approval'));
select app_public.decide_approval(id, 'decline', app_public.tasks_file_version(t), 'A reference says he drinks')
from app_public.tasks t where id = test.main_task('hal', 'approval');
select set_config('test.download', app_hidden.person_data_download(test.id('hal'))::text, true);
select matches(current_setting('test.download'), 'Nick hal', 'the download that is handed to the applicant has their answers');
select is(substring(current_setting('test.download') from '(?i).{0,200}(?:drinks|shout|clutter|worried).{0,200}'), null,
  'but nothing that others wrote, nor the approver''s reason');
